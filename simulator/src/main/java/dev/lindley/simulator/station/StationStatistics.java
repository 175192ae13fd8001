package dev.lindley.simulator.station;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_FULL;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.internal.Census;
import java.util.Map;

/** A whole station's metrics. No server idles while anyone waits, so its time averages all follow from the number present. */
final class StationStatistics {
    final CustomerStatistics customers;
    /** The time spent with each number present, and the arrival instants that found it. */
    final Census time = new Census();

    final Census found = new Census();
    int present;
    double since;
    long arrivals;
    long completions;

    private final Station station;
    private final String scope;
    private final Needs needs;
    private final double shortestService;

    StationStatistics(Station station, String scope, Needs needs) {
        this.station = station;
        this.scope = scope;
        this.needs = needs;
        customers = new CustomerStatistics(scope, CustomerStatistics.Possible.at(station, station.classes()), needs);
        shortestService = station.classes().stream()
                .mapToDouble(c -> c.service().mean())
                .min()
                .orElseThrow();
    }

    void instant() {
        found.add(present, 1);
    }

    void change(double now, int change) {
        time.add(present, now - since);
        since = now;
        present += change;
    }

    void flushWindow(double now, double elapsed, Map<Metric, Sample> into) {
        change(now, 0);
        int servers = station.servers();
        int capacity = station.capacity();
        boolean canWait = station.canWait();
        time.report(L.in(scope), n -> n, Scale.COUNT, needs, into);
        time.report(
                LQ.in(scope), n -> canWait ? Math.max(0, n - servers) : 0, Scale.COUNT.onlyIf(canWait), needs, into);
        time.report(UTILIZATION.in(scope), n -> (double) Math.min(n, servers) / servers, Scale.SHARE, needs, into);
        time.report(P_EMPTY.in(scope), n -> n == 0 ? 1 : 0, Scale.SHARE, needs, into);
        time.report(
                P_FULL.in(scope),
                n -> n == capacity ? 1 : 0,
                Scale.SHARE.onlyIf(capacity != Station.UNLIMITED && capacity <= station.population()),
                needs,
                into);
        found.report(L_ARRIVAL.in(scope), n -> n, Scale.COUNT.onlyIf(station.population() > 1), needs, into);
        time.clear();
        found.clear();
        flushRates(now, elapsed, into);
    }

    void flushRates(double now, double elapsed, Map<Metric, Sample> into) {
        if (Math.ulp(now) > 1e-3 * shortestService) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "at time " + Text.number(now) + " the clock is too coarse for services of mean "
                            + Text.number(shortestService) + "; use shorter replications, and more of them");
        }
        Scale rate = Scale.amount(1 / shortestService);
        into.put(THROUGHPUT.in(scope), Sample.ratio((double) completions, elapsed, rate));
        into.put(ARRIVAL_RATE.in(scope), Sample.ratio((double) arrivals, elapsed, rate));
        completions = 0;
        arrivals = 0;
    }
}
