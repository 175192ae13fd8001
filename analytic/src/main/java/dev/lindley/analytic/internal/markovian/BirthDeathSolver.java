package dev.lindley.analytic.internal.markovian;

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
import static dev.lindley.model.internal.Feature.BALKING;
import static dev.lindley.model.internal.Feature.CAPACITY;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.PATIENCE;
import static dev.lindley.model.internal.Feature.POPULATION;
import static dev.lindley.model.internal.Feature.PROCESSOR_SHARING;
import static dev.lindley.model.internal.Feature.SEVERAL_SERVERS;

import dev.lindley.analytic.internal.coverage.Condition;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.infinite.InfiniteServerSolver;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.station.GeometricTail;
import dev.lindley.analytic.internal.station.MissingMoment;
import dev.lindley.analytic.internal.station.StationMetrics;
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
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Poisson or finite-source arrivals, where the number present is a birth-death process: M/M/c/K with any population,
 * balking and exponential patience (Erlang A, B and C, Engset, the repairman). Where nobody queues (loss systems,
 * infinite servers, processor sharing) the same distribution holds for any service law with that mean.
 */
public final class BirthDeathSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .handling(SEVERAL_SERVERS, INFINITE_SERVERS, CAPACITY, POPULATION, PATIENCE, BALKING, PROCESSOR_SHARING)
            .given(LawFamily.EXPONENTIAL.gaps())
            .given(LawFamily.EXPONENTIAL.service().onlyIf(Station::canWait))
            .given(LawFamily.EXPONENTIAL.patience())
            .given(Condition.needs(
                    "a probability of joining that does not rise with the line",
                    BirthDeathSolver::joinsLessAsLineGrows))
            .solvedBy(station -> new BirthDeathSolver(station).solution());

    private final Station station;
    private final double arrivalRate;
    private final double serviceRate;
    private final double patienceRate;
    private final int servers;

    private BirthDeathSolver(Station station) {
        this.station = station;
        Law patience = station.customers().patience();
        patienceRate = patience != null && station.canWait() ? 1 / patience.mean() : 0;
        arrivalRate = station.arrivals().poissonRate().orElseThrow();
        serviceRate = 1 / station.service().mean();
        servers = station.servers();
    }

    private static boolean joinsLessAsLineGrows(Station station) {
        List<Double> join = station.customers().balking().join();
        return !station.canWait() || IntStream.range(1, join.size()).allMatch(k -> join.get(k) <= join.get(k - 1));
    }

    private Solution solution() {
        Counts number = number();
        Solution.Builder solution = Solution.builder(station, "birth-death chain" + name());
        StationMetrics.addNumber(solution, station, () -> number);
        double offered = flow(number, this::offered);
        double admitted = flow(number, this::births);
        solution.value(ARRIVAL_RATE, offered).value(THROUGHPUT, serviceRate * number.capped(servers));
        if (station.capacity() != Station.UNLIMITED) {
            solution.value(P_LOSS, offered(station.capacity()) * number.probability(station.capacity()) / offered);
        }
        solution.value(
                P_BALK, () -> flow(number, n -> n < station.room() ? offered(n) * (1 - joining(n)) : 0) / offered);
        solution.distribution(L_ARRIVAL, () -> weighted(number, this::offered));
        if (station.canWait()) {
            addWaits(solution, number, admitted);
        } else if (servers >= station.room()) {
            StationMetrics.addNoWaiting(solution, station);
            solution.family(metric -> InfiniteServerSolver.binomialMoment(station, metric));
        } else {
            MissingMoment.among(station.classes(), 2).ifPresent(missing -> missing.makesInfinite(solution, W.sd()));
            solution.value(P_WAIT, 0).distribution(WQ, () -> Laws.distribution(new Deterministic(0)));
        }
        return StationMetrics.finish(solution, station, admitted);
    }

    private void addWaits(Solution.Builder solution, Counts number, double admitted) {
        Counts found = weighted(number, this::births);
        solution.value(P_WAIT, found.survival(servers - 1))
                .value(P_ABANDON, patienceRate * number.excess(servers) / admitted);
        if (patienceRate > 0) {
            solution.value(WQ, number.excess(servers) / admitted)
                    .value(W, number.moments().mean() / admitted)
                    .distribution(WQ, () -> impatient(found, false))
                    .distribution(W, () -> impatient(found, true));
        } else {
            // Finding n present, a customer waits for n − c + 1 departures at rate cμ.
            Uniformized wait = Uniformized.stages(found, servers - 1, servers * serviceRate);
            solution.distribution(WQ, () -> wait)
                    .distribution(
                            W, () -> wait.plus(PhaseLaw.of(station.service()).orElseThrow()));
        }
    }

    private Counts number() {
        List<Double> join = station.customers().balking().join();
        boolean geometric = station.room() == Station.UNLIMITED && servers != Station.UNLIMITED && patienceRate == 0;

        if (station.room() == Station.UNLIMITED && arrivalRate / serviceRate > 2e9) {
            throw new NoAnswerException(PAST_LIMIT, "the offered load is past the limit of 2e9");
        }
        double capacity = servers * serviceRate;
        long end = geometric
                ? (long) servers
                        + join.size()
                        - 1
                        + GeometricTail.explicitTerms(arrivalRate * join.get(join.size() - 1) / capacity)
                : station.room();
        int top = (int) Math.min(end, Integer.MAX_VALUE - 1);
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
        if (patienceRate > 0) {
            return " (Erlang A)";
        }
        return station.isLossless() && servers > 1 ? " (Erlang C)" : "";
    }
}
