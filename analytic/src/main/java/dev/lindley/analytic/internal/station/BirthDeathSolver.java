package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_ABANDON;
import static dev.lindley.model.Metric.P_BALK;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Chain;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Poisson or finite-source arrivals, where the number present is a birth-death process: M/M/c/K with any population,
 * balking and exponential patience (Erlang A, B and C, Engset, the repairman). Where nobody queues (loss systems,
 * infinite servers, processor sharing) the same distribution holds for any service law with that mean.
 */
final class BirthDeathSolver {
    private final Station station;
    private final double arrivalRate;
    private final double serviceRate;
    private final double patienceRate;
    private final int servers;

    private BirthDeathSolver(Station station, double patienceRate) {
        this.station = station;
        this.patienceRate = patienceRate;
        arrivalRate = station.arrivals().poissonRate().orElseThrow();
        serviceRate = 1 / station.service().mean();
        servers = station.servers();
    }

    static Optional<Solution> solve(Station s) {
        Law patience = s.canWait() ? s.customers().patience() : null;
        boolean shared = s.discipline() == Discipline.Standard.PROCESSOR_SHARING && !s.hasClasses();
        boolean applies = (StationSolution.isInOrder(s) || shared)
                && s.control().isEmpty()
                && s.customers().batch().isSingle()
                && s.arrivals().poissonRate().isPresent()
                && (!s.canWait() || s.service().exponentialRate().isPresent())
                && (patience == null || patience.exponentialRate().isPresent());
        return applies
                ? new BirthDeathSolver(s, patience == null ? 0 : 1 / patience.mean()).solution()
                : Optional.empty();
    }

    private Optional<Solution> solution() {
        Counts number = number();
        Solution.Builder b = Solution.builder(station, "birth-death chain" + name());
        StationSolution.addNumber(b, station, () -> number);
        double offered = flow(number, this::offered);
        double admitted = flow(number, this::births);
        b.value(ARRIVAL_RATE, offered).value(THROUGHPUT, serviceRate * number.capped(servers));
        if (station.capacity() != Station.UNLIMITED) {
            b.value(P_LOSS, offered(station.capacity()) * number.probability(station.capacity()) / offered);
        }
        b.value(P_BALK, () -> flow(number, n -> n < station.room() ? offered(n) * (1 - joining(n)) : 0) / offered);
        b.distribution(L_ARRIVAL, () -> weighted(number, this::offered));
        if (station.canWait()) {
            Counts found = weighted(number, this::births);
            b.value(P_WAIT, found.survival(servers - 1))
                    .value(P_ABANDON, patienceRate * number.excess(servers) / admitted);
            if (patienceRate > 0) {
                b.value(WQ, number.excess(servers) / admitted)
                        .value(W, number.moments().mean() / admitted);
                b.distribution(WQ, () -> impatient(found, false)).distribution(W, () -> impatient(found, true));
            } else {
                // Finding n present, a customer waits for n − c + 1 departures at rate cμ.
                Uniformized wait = Uniformized.stages(found, servers - 1, servers * serviceRate);
                b.distribution(WQ, () -> wait)
                        .distribution(
                                W,
                                () -> wait.plus(PhaseLaw.of(station.service()).orElseThrow()));
            }
        } else if (servers >= station.room()) {
            StationSolution.addNoWaiting(b, station);
            b.family(metric -> InfiniteServerSolver.binomialMoment(station, metric));
        } else {
            b.value(P_WAIT, 0).distribution(WQ, () -> Laws.distribution(new Deterministic(0)));
        }
        return StationSolution.finish(b, station, admitted);
    }

    private Counts number() {
        List<Double> join = station.customers().balking().join();
        boolean geometric = station.room() == Station.UNLIMITED && servers != Station.UNLIMITED && patienceRate == 0;
        if (station.canWait() && IntStream.range(1, join.size()).anyMatch(k -> join.get(k) > join.get(k - 1))) {
            throw new NoAnswerException(UNSUPPORTED, "the probability of joining rises with the line");
        }
        if (station.room() == Station.UNLIMITED && arrivalRate / serviceRate > 2e9) {
            throw new NoAnswerException(PAST_LIMIT, "the offered load is past the limit of 2e9");
        }
        int top = geometric
                ? (int) Math.min(Integer.MAX_VALUE - 1L, (long) servers + join.size() - 1)
                : Math.min(station.room(), Integer.MAX_VALUE - 1);
        double capacity = servers * serviceRate;
        Counts number = BirthDeath.stationary(
                n -> births(n) / (Math.min(n + 1, servers) * serviceRate + Math.max(0, n + 1 - servers) * patienceRate),
                top,
                geometric ? (capacity - births(top)) / capacity : 1);
        if (number.last() == Integer.MAX_VALUE - 1) {
            throw new NoAnswerException(PAST_LIMIT, "the number present is past the limit of 2e9");
        }
        return number;
    }

    private double offered(int n) {
        return station.population() == Station.UNLIMITED ? arrivalRate : arrivalRate * (station.population() - n);
    }

    private double joining(int n) {
        return n >= servers && station.canWait() ? station.customers().balking().joining(n - servers) : 1;
    }

    private double births(int n) {
        return n >= station.room() ? 0 : offered(n) * joining(n);
    }

    /** Σ p(n) · rate(n), for a rate that is constant over the geometric tail. */
    private static double flow(Counts number, IntToDoubleFunction rate) {
        return IntStream.rangeClosed(number.first(), number.last())
                        .mapToDouble(n -> number.probability(n) * rate.applyAsDouble(n))
                        .sum()
                + number.probability(number.last() + 1L) / number.hazard() * rate.applyAsDouble(number.last());
    }

    private static Counts weighted(Counts number, IntToDoubleFunction rate) {
        return Counts.of(
                number.first(),
                IntStream.rangeClosed(number.first(), number.last())
                        .mapToDouble(n -> number.probability(n) * rate.applyAsDouble(n))
                        .toArray(),
                number.hazard());
    }

    /** A customer at place k moves up at rate cμ + (k − 1)θ and abandons at rate θ. Place 0 is service. */
    private PhaseLaw impatient(Counts found, boolean withService) {
        int places = 1;
        while (found.survival(servers - 1.0 + places) > 1e-20 * found.survival(servers - 1)) {
            places++;
        }
        Chain chain = new Chain(places + 1);
        double[] initial = new double[places + 1];
        chain.exit(0, serviceRate);
        initial[0] = withService ? found.cdf(servers - 1) : 0;
        for (int k = 1; k <= places; k++) {
            initial[k] = found.probability(servers - 1L + k);
            double advance = servers * serviceRate + (k - 1) * patienceRate;
            chain.exit(k, patienceRate);
            if (k > 1 || withService) {
                chain.rate(k, k - 1, advance);
            } else {
                chain.exit(k, advance);
            }
        }
        return new PhaseLaw(initial, chain);
    }

    private String name() {
        if (station.discipline() == Discipline.Standard.PROCESSOR_SHARING) {
            return " (processor sharing)";
        }
        if (station.population() != Station.UNLIMITED) {
            return station.capacity() == servers && servers < station.population() ? " (Engset)" : " (finite source)";
        }
        if (servers == Station.UNLIMITED) {
            return " (infinite servers)";
        }
        if (!station.canWait()) {
            return " (Erlang B)";
        }
        return patienceRate > 0 ? " (Erlang A)" : station.isLossless() && servers > 1 ? " (Erlang C)" : "";
    }
}
