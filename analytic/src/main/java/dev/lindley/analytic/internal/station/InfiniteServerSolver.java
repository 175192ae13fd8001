package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** MR/Hm/∞, fed by one process or by the overflows of several independent groups, whose customers then simply add up. */
final class InfiniteServerSolver {
    private static final Pattern MOMENT = Pattern.compile("(arrival_)?binomial_moment_([0-9_]+)");

    /** @param busy gives the first so many probabilities */
    private record Input(BinomialMoments moments, IntFunction<BusyServers> busy) {}

    private final List<Input> inputs;
    private final double rate;

    private InfiniteServerSolver(List<Input> inputs) {
        this.inputs = inputs;
        rate = inputs.stream().mapToDouble(input -> input.moments().rate()).sum();
        if (!(rate > 1e-250)) {
            throw new NoAnswerException(NOT_A_NUMBER, "the overflow is too small for a double to hold");
        }
    }

    static Optional<Solution> solve(Station s) {
        Optional<PhaseLaw> holding = PhaseLaw.of(s.service()).filter(PhaseLaw::isHyperexponential);
        if (holding.isEmpty()
                || s.servers() != Station.UNLIMITED
                || s.room() != Station.UNLIMITED
                || s.hasClasses()
                || !s.control().isEmpty()
                || !s.customers().batch().isSingle()) {
            return Optional.empty();
        }
        PhaseLaw service = holding.get();
        List<Input> inputs = new ArrayList<>();
        if (s.arrivals() instanceof Overflow overflow) {
            for (Station primary : overflow.from()) {
                Optional<RenewalKernel> kernel = RenewalKernel.overflowOf(primary);
                if (kernel.isEmpty()) {
                    return Optional.empty();
                }
                inputs.add(new Input(
                        new BinomialMoments(kernel.get(), service),
                        counts -> ThinnedChain.solve(
                                ArrivalChain.overflowOf(primary).orElseThrow(), service, counts)));
            }
        } else if (s.arrivals() instanceof MarkovianArrivals) {
            ArrivalChain chain = ArrivalChain.of(s.arrivals()).orElseThrow();
            inputs.add(new Input(
                    new BinomialMoments(RenewalKernel.of(chain), service),
                    counts -> ThinnedChain.solve(chain, service, counts)));
        } else {
            MarkovRenewal process = ArrivalChain.semiMarkov(s.arrivals()).orElseThrow();
            Supplier<GeneratingFunction> function = Lazy.of(() -> GeneratingFunction.of(process, service));
            inputs.add(new Input(
                    new BinomialMoments(RenewalKernel.of(process), service),
                    counts -> function.get().solve(counts)));
        }
        return new InfiniteServerSolver(inputs).solution(s);
    }

    /** The binomial moments alone, for a solver that gives the rest more simply. */
    static OptionalDouble binomialMoment(Station s, Metric metric) {
        return MOMENT.matcher(metric.name()).matches()
                ? solve(s).stream()
                        .mapToDouble(solution -> solution.get(metric))
                        .findFirst()
                : OptionalDouble.empty();
    }

    private Optional<Solution> solution(Station s) {
        double load = rate * s.service().mean();
        Supplier<List<BusyServers>> whole =
                Lazy.of(() -> inputs.stream().map(InfiniteServerSolver::whole).toList());
        Solution.Builder b = Solution.builder(s, "binomial moments (MR/Hm/inf)")
                .value(L, load)
                .family(this::moment)
                .moments(L, () -> moments(false))
                .moments(L_ARRIVAL, () -> moments(true))
                .distribution(L, () -> distribution(whole.get(), -1))
                .distribution(L_ARRIVAL, () -> atArrivals(whole.get()));
        b.value(P_EMPTY, () -> {
            double empty = load > 200
                    ? 0
                    : inputs.stream()
                            .mapToDouble(input -> input.busy().apply(1).probability(0, false))
                            .reduce(1, (x, y) -> x * y);
            if (empty < 1e-6) {
                throw new NoAnswerException(
                        INACCURATE, "it is too small to resolve; the distribution of N gives it to within 1e-10");
            }
            return empty;
        });
        StationSolution.addNoWaiting(b, s);
        return StationSolution.finish(b, s, rate);
    }

    private Moments moments(boolean atArrivals) {
        double mean = total(1, atArrivals);
        return Moments.raw(mean, 2 * total(2, atArrivals) + mean);
    }

    private OptionalDouble moment(Metric metric) {
        Matcher match = MOMENT.matcher(metric.name());
        if (!match.matches()) {
            return OptionalDouble.empty();
        }
        List<Integer> order = Arrays.stream(match.group(2).split("_", -1))
                .map(Integer::valueOf)
                .toList();
        boolean atArrivals = match.group(1) != null;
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
                : convolved(order, -1);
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
