package dev.lindley.simulator.internal.measures;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_FULL;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.internal.Census;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A whole station's metrics. No server idles while anyone waits, so its time averages all follow from the number present. */
public final class StationStatistics {
    /** The coarsest clock that is accepted, as a share of the shortest mean of a service or a patience. */
    private static final double COARSEST_CLOCK = 1e-3;

    final CustomerStatistics customers;
    private final NumberPresent number = new NumberPresent();
    private final Station station;
    private final String scope;
    private final Needs needs;
    private final Timekeeping timekeeping;
    private final double shortestService;
    private final double shortestDuration;
    private long arrivals;
    private long completions;

    public StationStatistics(Station station, String scope, Needs needs, Timekeeping timekeeping) {
        this.station = station;
        this.scope = scope;
        this.needs = needs;
        this.timekeeping = timekeeping;
        customers = new CustomerStatistics(scope, Variability.at(station, station.classes()), needs);
        shortestService = station.classes().stream()
                .mapToDouble(c -> c.service().mean())
                .min()
                .orElseThrow();
        DoubleStream patiences = station.classes().stream()
                .flatMap(c -> Stream.ofNullable(station.canWait() ? c.patience() : null))
                .mapToDouble(Law::mean);
        shortestDuration = DoubleStream.concat(
                        patiences, station.control().stream().mapToDouble(Level::mean))
                .reduce(shortestService, Math::min);
    }

    /** Whether the number present must be followed event by event, or its integral is enough. */
    public boolean needsPath() {
        return needs.spreads().contains(L.in(scope))
                || Stream.of(LQ, UTILIZATION, P_EMPTY, P_FULL, L_ARRIVAL)
                        .anyMatch(metric -> needs.wants(metric.in(scope)));
    }

    public NumberPresent number() {
        return number;
    }

    public void countArrivals(int count) {
        arrivals += count;
    }

    public void countCompletions(int count) {
        completions += count;
    }

    public void served(ServedCustomers block) {
        customers.served(block);
    }

    /** Hands in the averages over customers. If this is the {@code last} time, anyone unfinished is censored. */
    public void flushCustomers(boolean last, Map<Metric, Sample> into) {
        customers.flush(last, into);
    }

    public void flushPath(double now, Map<Metric, Sample> into) {
        number.change(now, 0);
        Census time = number.time;
        int servers = station.servers();
        int capacity = station.capacity();
        boolean canWait = station.canWait();
        boolean canFill = capacity != Station.UNLIMITED && capacity <= station.population();
        time.report(L.in(scope), n -> n, Scale.COUNT, needs, into);
        time.report(
                LQ.in(scope), n -> canWait ? Math.max(0, n - servers) : 0, Scale.COUNT.onlyIf(canWait), needs, into);
        time.report(UTILIZATION.in(scope), n -> (double) Math.min(n, servers) / servers, Scale.SHARE, needs, into);
        time.report(P_EMPTY.in(scope), n -> n == 0 ? 1 : 0, Scale.SHARE, needs, into);
        time.report(P_FULL.in(scope), n -> n == capacity ? 1 : 0, Scale.SHARE.onlyIf(canFill), needs, into);
        number.found.report(L_ARRIVAL.in(scope), n -> n, Scale.COUNT.onlyIf(station.population() > 1), needs, into);
        time.clear();
        number.found.clear();
    }

    public void flushRates(double now, double elapsed, Map<Metric, Sample> into) {
        requireFineClock(now);
        Scale rate = Scale.amount(1 / shortestService);
        into.put(THROUGHPUT.in(scope), Sample.ratio((double) completions, elapsed, rate));
        into.put(ARRIVAL_RATE.in(scope), Sample.ratio((double) arrivals, elapsed, rate));
        completions = 0;
        arrivals = 0;
    }

    private void requireFineClock(double now) {
        if (timekeeping.resolutionAt(now) > COARSEST_CLOCK * shortestDuration) {
            throw new NoAnswerException(
                    PAST_LIMIT,
                    "at time " + Text.number(now) + " the clock is too coarse for durations of mean "
                            + Text.number(shortestDuration) + "; use shorter replications, and more of them");
        }
    }
}
