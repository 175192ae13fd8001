package dev.lindley.analytic.internal.infinite;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.internal.Feature.INFINITE_SERVERS;
import static dev.lindley.model.internal.Feature.MARKOVIAN_ARRIVALS;
import static dev.lindley.model.internal.Feature.MARKOV_RENEWAL_ARRIVALS;

import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.phasetype.PhaseStation;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** MR/Hm/∞, fed by one process or by the overflows of several independent groups, whose customers then simply add up. */
public final class InfiniteServerSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .requiring(INFINITE_SERVERS)
            .handling(MARKOVIAN_ARRIVALS, MARKOV_RENEWAL_ARRIVALS)
            .handlingOverflowFrom(() -> PhaseStation.PRIMARY_GROUPS)
            .given(LawFamily.HYPEREXPONENTIAL.service())
            .solvedBy(station -> new InfiniteServerSolver(Input.of(
                            station.arrivals(), PhaseLaw.of(station.service()).orElseThrow()))
                    .solution(station));

    /** In place of the index of the input at whose arrivals the servers are seen. */
    private static final int ANY_TIME = -1;

    private final List<Input> inputs;
    private final double rate;

    private InfiniteServerSolver(List<Input> inputs) {
        this.inputs = inputs;
        rate = inputs.stream().mapToDouble(input -> input.moments().rate()).sum();
    }

    /** The binomial moments alone, for a solver that gives the rest more simply. */
    public static OptionalDouble binomialMoment(Station station, Metric metric) {
        return asBinomialMoment(metric).isPresent() && PROCEDURE.coverage().covers(station)
                ? OptionalDouble.of(PROCEDURE.solve(station).get(metric))
                : OptionalDouble.empty();
    }

    private static Optional<Quantity.BinomialMoment> asBinomialMoment(Metric metric) {
        return metric.quantity() instanceof Quantity.BinomialMoment moment && metric.equals(Metric.of(moment))
                ? Optional.of(moment)
                : Optional.empty();
    }

    private Solution solution(Station station) {
        double load = rate * station.service().mean();
        StationMetrics.requireOverflow(load);
        Supplier<List<BusyServers>> whole =
                Lazy.of(() -> inputs.stream().map(InfiniteServerSolver::whole).toList());
        Solution.Builder solution = Solution.builder(station, "binomial moments (MR/Hm/inf)")
                .family(metric -> asBinomialMoment(metric).map(this::moment).orElse(OptionalDouble.empty()))
                .moments(L, () -> moments(false))
                .moments(L_ARRIVAL, () -> moments(true))
                .distribution(L, () -> distribution(whole.get(), ANY_TIME))
                .distribution(L_ARRIVAL, () -> atArrivals(whole.get()))
                .value(P_EMPTY, () -> empty(load));
        StationMetrics.addNoWaiting(solution, station);
        return StationMetrics.finish(solution, station, rate);
    }

    /** The error is absolute, so a small value would have too few digits. */
    private double empty(double load) {
        double empty = load > 200
                ? 0
                : inputs.stream()
                        .mapToDouble(input -> input.busy().apply(1).probability(0, false))
                        .reduce(1, (x, y) -> x * y);
        if (empty < 1e-6) {
            throw new NoAnswerException(
                    INACCURATE,
                    P_EMPTY + " is below 1e-6, too small to resolve; the distribution of N gives it to within 1e-10");
        }
        return empty;
    }

    private Moments moments(boolean atArrivals) {
        double mean = total(1, atArrivals);
        return Moments.raw(mean, 2 * total(2, atArrivals) + mean);
    }

    private OptionalDouble moment(Quantity.BinomialMoment moment) {
        List<Integer> order = moment.orders();
        boolean atArrivals = moment.atArrivals();
        if (order.size() == 1) {
            return OptionalDouble.of(total(order.get(0), atArrivals));
        }
        return inputs.size() == 1
                ? OptionalDouble.of(inputs.get(0).moments().joint(order, atArrivals))
                : OptionalDouble.empty();
    }

    /** An arrival from one input sees that input as at its arrivals, and the others as at any time. */
    private double total(int order, boolean atArrivals) {
        return atArrivals
                ? IntStream.range(0, inputs.size())
                        .mapToDouble(i -> share(i) * convolved(order, i))
                        .sum()
                : convolved(order, ANY_TIME);
    }

    /** Binomial moments of independent counts convolve (Vandermonde). */
    private double convolved(int order, int arriving) {
        double[] sum = new double[order + 1];
        sum[0] = 1;
        for (int i = 0; i < inputs.size(); i++) {
            BinomialMoments moments = inputs.get(i).moments();
            boolean own = i == arriving;
            double[] terms = IntStream.rangeClosed(0, order)
                    .mapToDouble(r -> moments.total(order - r, own))
                    .toArray();
            for (int n = order; n >= 0; n--) {
                double value = 0;
                for (int r = 0; r <= n; r++) {
                    value += sum[n - r] * terms[order - r];
                }
                sum[n] = value;
            }
        }
        return sum[order];
    }

    private double share(int input) {
        return inputs.get(input).moments().rate() / rate;
    }

    private static BusyServers whole(Input input) {
        Moments rough = new InfiniteServerSolver(List.of(input)).moments(true);
        for (int counts = Limits.states(rough.mean() + 10 * rough.sd() + 20); ; counts += counts / 2) {
            BusyServers busy = input.busy().apply(counts);
            if (busy.isComplete()) {
                return busy;
            }
        }
    }

    private static Counts distribution(List<BusyServers> parts, int arriving) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).counts(i == arriving))
                .reduce(Counts::plus)
                .orElseThrow();
    }

    private Counts atArrivals(List<BusyServers> parts) {
        List<Counts> seen = IntStream.range(0, parts.size())
                .mapToObj(i -> distribution(parts, i))
                .toList();
        double[] mixed = IntStream.rangeClosed(0, seen.get(0).last())
                .mapToDouble(n -> IntStream.range(0, seen.size())
                        .mapToDouble(i -> share(i) * seen.get(i).probability(n))
                        .sum())
                .toArray();
        return Counts.of(mixed).withErrorBound(seen.get(0).errorBound());
    }
}
