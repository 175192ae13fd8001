package dev.lindley.validation;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.named;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.statistics.Jackknife;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What holds in every queue, for a model that no solver covers. */
final class Invariants {
    static final String CAVEAT =
            "only what holds in every queue was tested (Little's law, flow balance, the sampled laws). "
                    + "That catches lost customers and wrong laws, but it does not show that any metric is right";

    private Invariants() {}

    static List<Claim> of(Model model, Supplier<Results> scout) {
        List<Claim> claims = new ArrayList<>();
        if (model instanceof Station station) {
            add(station, "", scout, claims);
            for (CustomerClass c : station.classes()) {
                if (station.population() == Station.UNLIMITED) {
                    c.offeredRate()
                            .ifPresent(rate -> claims.add(
                                    Claim.metric(Comparison.Kind.INVARIANT, ARRIVAL_RATE.in(c.name()), rate, false)));
                }
            }
        } else if (model instanceof Network network) {
            network.stations()
                    .forEach(station ->
                            add(station, station.name(), network.stations().size() <= 10 ? scout : null, claims));
        }
        return claims;
    }

    private static void add(Station station, String scope, @Nullable Supplier<Results> scout, List<Claim> claims) {
        List<Metric> flows = Stream.of(ARRIVAL_RATE, P_LOSS, P_BALK, P_ABANDON, THROUGHPUT, L, W)
                .map(m -> m.in(scope))
                .toList();
        ToDoubleFunction<double[]> admitted = x -> x[0] * (1 - x[1] - x[2]);
        claims.add(ratio(named("littles_law").in(scope), flows, x -> x[5] / (admitted.applyAsDouble(x) * x[6])));
        claims.add(ratio(named("flow_balance").in(scope), flows, x -> x[4] / (admitted.applyAsDouble(x) * (1 - x[3]))));
        for (CustomerClass c : station.classes()) {
            Metric work = SERVICE_TIME.in(c.name()).in(scope);
            claims.add(Claim.metric(Comparison.Kind.INVARIANT, work, c.service().mean(), false));
            if (scout != null) {
                claims.add(DistributionTest.claim(work, Laws.distribution(c.service())::cdf, scout, false));
            }
        }
    }

    private static Claim ratio(Metric name, List<Metric> metrics, ToDoubleFunction<double[]> ratio) {
        return new Claim(
                metrics,
                1,
                false,
                (results, confidence, tolerance) -> Comparison.relative(
                        Comparison.Kind.INVARIANT,
                        name.name(),
                        1,
                        Jackknife.combine(
                                        metrics.stream().map(results::jackknife).toList(), ratio)
                                .interval(confidence),
                        tolerance));
    }
}
