package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.PEAKEDNESS;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_FULL;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.SERVICE_TIME;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Quantity;
import java.util.Set;
import java.util.function.Supplier;

/** Adds to a solver's own results those that follow from them at any station, by definition or by Little's law. */
public final class StationMetrics {
    private static final Set<Quantity> OF_WAITING =
            Set.of(Quantity.Standard.STAY, Quantity.Standard.WAIT, Quantity.Standard.DELAY);

    private StationMetrics() {}

    /** Whether it is a statistic of the wait or the stay, which the order of service can change. */
    public static boolean isOfWaiting(Metric metric) {
        return OF_WAITING.contains(metric.quantity());
    }

    /** Refuses an overflow of so few erlangs that what is computed from it would underflow. */
    public static void requireOverflow(double erlangs) {
        if (!(erlangs > 1e-250)) {
            throw new NoAnswerException(NOT_A_NUMBER, "the overflow is too small for a double to hold");
        }
    }

    /** The metrics that are functions of the number present. */
    public static void addNumber(Solution.Builder solution, Station station, Supplier<Counts> number) {
        Supplier<Counts> n = Lazy.of(number);
        solution.distribution(L, n)
                .value(LQ, () -> station.canWait() ? n.get().excess(station.servers()) : 0)
                .value(P_EMPTY, () -> n.get().probability(0))
                .value(
                        P_FULL,
                        () -> station.capacity() == Station.UNLIMITED
                                ? 0
                                : n.get().probability(station.capacity()));
        if (station.servers() != Station.UNLIMITED) {
            solution.value(UTILIZATION, () -> n.get().capped(station.servers()) / station.servers());
        }
    }

    /** For a station where nobody waits or shares a server. */
    public static void addNoWaiting(Solution.Builder solution, Station station) {
        MissingMoment.among(station.classes(), 2).ifPresent(missing -> missing.makesInfinite(solution, W.sd()));
        solution.value(LQ, 0)
                .value(P_WAIT, 0)
                .value(W, station.service()::mean)
                .distribution(WQ, () -> Laws.distribution(new Deterministic(0)))
                .distribution(W, () -> Laws.distribution(station.service()));
    }

    /** Completes the solution, given the rate at which customers are admitted. */
    public static Solution finish(Solution.Builder solution, Station station, double admitted) {
        solution.value(THROUGHPUT, admitted)
                .value(P_LOSS, 0)
                .value(P_ABANDON, 0)
                .value(P_BALK, 0)
                .value(ARRIVAL_RATE, admitted);
        if (station.capacity() == Station.UNLIMITED) {
            solution.value(P_FULL, 0);
        }
        MissingMoment.among(station.classes(), 2)
                .ifPresent(missing -> missing.makesInfinite(solution, SERVICE_TIME.sd()));
        solution.value(SERVICE_TIME, station.service()::mean)
                .distribution(SERVICE_TIME, () -> Laws.distribution(station.service()));
        Solution own = solution.build();
        solution.value(W, () -> own.get(L) / admitted).value(WQ, () -> own.get(LQ) / admitted);
        if (own.gives(L.sd())) {
            solution.value(PEAKEDNESS, () -> Math.pow(own.get(L.sd()), 2) / own.get(L));
        }
        if (station.canWait()) {
            Solution waits = solution.build();
            solution.value(WQ_DELAYED, () -> waits.get(WQ) / waits.get(P_WAIT));
            if (own.distributions().contains(WQ)) {
                solution.distribution(WQ_DELAYED, () -> new GivenPositive(own.distribution(WQ), own.get(P_WAIT)));
            }
        }
        return solution.build();
    }

    /** X given X &gt; 0, which has this probability. */
    private record GivenPositive(Distribution whole, double share) implements Distribution {
        GivenPositive {
            if (!(share > 1e-280)) {
                throw new NoAnswerException(
                        NOT_A_NUMBER, "waiting is too rare for the wait of those who wait to be computed");
            }
        }

        @Override
        public Moments moments() {
            return Moments.raw(whole.moments().mean() / share, whole.moments().second() / share);
        }

        @Override
        public double survival(double x) {
            return x <= 0 ? 1 : Math.min(1, whole.survival(x) / share);
        }

        @Override
        public double density(double x) {
            return whole.density(x) / share;
        }

        @Override
        public double errorBound() {
            return Math.min(1, whole.errorBound() / share);
        }
    }
}
