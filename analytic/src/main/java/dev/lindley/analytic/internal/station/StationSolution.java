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
import dev.lindley.model.Discipline;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.Optional;
import java.util.function.Supplier;

/** Adds to a solver's own results those that follow from them at any station, by definition or by Little's law. */
final class StationSolution {
    private StationSolution() {}

    /** Whether there is one class, served in order of arrival (or nobody ever waits or shares a server). */
    static boolean isInOrder(Station s) {
        boolean fcfs = s.discipline() == Discipline.Standard.FCFS
                || s.discipline() == Discipline.Standard.PRIORITY
                || s.discipline() == Discipline.Standard.PREEMPTIVE;
        return !s.hasClasses() && (fcfs || s.servers() >= s.room());
    }

    /** Whether it is in order and has no feature beyond its laws, servers, room and batches. */
    static boolean isPlain(Station s) {
        return isInOrder(s) && s.control().isEmpty() && s.customers().isPatient();
    }

    /** Whether it is plain, with unlimited room and single arrivals. */
    static boolean isClassical(Station s) {
        return isPlain(s)
                && s.room() == Station.UNLIMITED
                && s.servers() != Station.UNLIMITED
                && s.customers().batch().isSingle();
    }

    /** The metrics that are functions of the number present. */
    static void addNumber(Solution.Builder b, Station s, Supplier<Counts> number) {
        Supplier<Counts> n = Lazy.of(number);
        b.distribution(L, n)
                .value(LQ, () -> s.canWait() ? n.get().excess(s.servers()) : 0)
                .value(P_EMPTY, () -> n.get().probability(0))
                .value(
                        P_FULL,
                        () -> s.capacity() == Station.UNLIMITED ? 0 : n.get().probability(s.capacity()));
        if (s.servers() != Station.UNLIMITED) {
            b.value(UTILIZATION, () -> n.get().capped(s.servers()) / s.servers());
        }
    }

    /** For a station where nobody waits or shares a server. */
    static void addNoWaiting(Solution.Builder b, Station s) {
        b.value(LQ, 0)
                .value(P_WAIT, 0)
                .distribution(WQ, () -> Laws.distribution(new Deterministic(0)))
                .distribution(W, () -> Laws.distribution(s.service()));
    }

    /** Completes the solution, given the rate at which customers are admitted. */
    static Optional<Solution> finish(Solution.Builder b, Station s, double admitted) {
        b.value(THROUGHPUT, admitted)
                .value(P_LOSS, 0)
                .value(P_ABANDON, 0)
                .value(P_BALK, 0)
                .value(ARRIVAL_RATE, admitted);
        if (s.capacity() == Station.UNLIMITED) {
            b.value(P_FULL, 0);
        }
        b.distribution(SERVICE_TIME, () -> Laws.distribution(s.service()));
        Solution own = b.build();
        b.value(W, () -> own.get(L) / admitted).value(WQ, () -> own.get(LQ) / admitted);
        if (own.gives(L.sd())) {
            b.value(PEAKEDNESS, () -> Math.pow(own.get(L.sd()), 2) / own.get(L));
        }
        if (s.canWait()) {
            Solution waits = b.build();
            b.value(WQ_DELAYED, () -> waits.get(WQ) / waits.get(P_WAIT));
            if (own.distributions().contains(WQ)) {
                b.distribution(WQ_DELAYED, () -> new Positive(own.distribution(WQ), own.get(P_WAIT)));
            }
        }
        return Optional.of(b.build());
    }

    /** X given X &gt; 0, which has this probability. */
    private record Positive(Distribution whole, double share) implements Distribution {
        Positive {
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
