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
import static dev.lindley.validation.Claim.Standing.OPTIONAL;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.simulator.statistics.Jackknife;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What holds in every queue, for a model that no solver covers. */
final class Invariants {
    static final String CAVEAT =
            "only what holds in every queue was tested (Little's law, flow balance, the sampled laws). "
                    + "That catches lost customers and wrong laws, but it does not show that any metric is right";

    /** In a larger network the laws' distributions would take too many comparisons. */
    private static final int MOST_STATIONS_WITH_DISTRIBUTIONS = 10;

    private Invariants() {}

    static List<Claim> of(Model model, Scout scout) {
        if (model instanceof Network network) {
            Optional<Scout> ifSmall =
                    Optional.of(scout).filter(unused -> network.stations().size() <= MOST_STATIONS_WITH_DISTRIBUTIONS);
            return network.stations().stream()
                    .flatMap(station -> at(station, station.name(), ifSmall))
                    .toList();
        }
        Station station = (Station) model;
        return Stream.concat(at(station, "", Optional.of(scout)), arrivalRates(station))
                .toList();
    }

    private static Stream<Claim> at(Station station, String scope, Optional<Scout> scout) {
        Stream<Claim> balances = Stream.of(
                perAdmission("littles_law", scope, L, W, stay -> stay),
                perAdmission("flow_balance", scope, THROUGHPUT, P_ABANDON, abandoning -> 1 - abandoning));
        Stream<Claim> laws = station.classes().stream().flatMap(c -> {
            Metric work = SERVICE_TIME.in(c.name()).in(scope);
            return Stream.concat(
                    Stream.of(known(work, c.service().mean())),
                    scout
                            .map(points ->
                                    DistributionClaim.of(work, Laws.distribution(c.service())::cdf, points, OPTIONAL))
                            .stream());
        });
        return Stream.concat(balances, laws);
    }

    private static Stream<Claim> arrivalRates(Station station) {
        return station.classes().stream()
                .filter(c -> station.population() == Station.UNLIMITED)
                .flatMap(c -> c.offeredRate().stream().mapToObj(rate -> known(ARRIVAL_RATE.in(c.name()), rate)));
    }

    private static Claim known(Metric metric, double value) {
        return Claim.metric(Comparison.Kind.INVARIANT, metric, value, 0, OPTIONAL);
    }

    /** That {@code total} is the rate of admissions times what each of them adds, which follows from {@code each}. */
    private static Claim perAdmission(String law, String scope, Metric total, Metric each, DoubleUnaryOperator adds) {
        List<Metric> metrics = Stream.of(total, each, ARRIVAL_RATE, P_LOSS, P_BALK)
                .map(m -> m.in(scope))
                .toList();
        ToDoubleFunction<double[]> ratio = x -> x[0] / (adds.applyAsDouble(x[1]) * x[2] * (1 - x[3] - x[4]));
        Metric name = named(law).in(scope);
        return new Claim(
                name.name(),
                metrics,
                1,
                OPTIONAL,
                (results, levels, tolerance) -> levels.judge(
                        confidence -> Comparison.relative(
                                Comparison.Kind.INVARIANT,
                                name.name(),
                                1,
                                Jackknife.combine(
                                                metrics.stream()
                                                        .map(results::average)
                                                        .toList(),
                                                ratio)
                                        .interval(confidence),
                                tolerance),
                        tolerance));
    }
}
