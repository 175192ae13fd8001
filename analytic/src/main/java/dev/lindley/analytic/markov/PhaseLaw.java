package dev.lindley.analytic.markov;

import dev.lindley.model.Law;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;

/** A phase-type distribution: the time to absorption in a chain. What the initial vector lacks of 1 is an atom at zero. */
public final class PhaseLaw implements Distribution {
    private final double[] initial;
    private final Chain chain;
    private final double[] outflows;
    private final Uniformized time;

    /** The chain must not be changed afterwards. */
    public PhaseLaw(double[] initial, Chain chain) {
        this.initial = initial.clone();
        this.chain = chain;
        outflows = chain.outflows();
        // A little above the fastest phase, so that the walk cannot be periodic.
        double rate = 1.02 * fastest();
        time = new Uniformized(rate, () -> new Steps(new Passage(null, rate)), this::solveMoments);
    }

    /** The law's phases, without those that it never enters; empty if it is not of phase type. */
    public static Optional<PhaseLaw> of(Law law) {
        return PhaseForms.of(law);
    }

    public int phases() {
        return initial.length;
    }

    public double initial(int phase) {
        return initial[phase];
    }

    public double exitRate(int phase) {
        return chain.exitRate(phase);
    }

    public void forEachMove(Matrix.Entries visitor) {
        chain.forEachMove(visitor);
    }

    /** Whether it is a mixture of exponential laws. */
    public boolean isHyperexponential() {
        return chain.moves() == 0;
    }

    /** E[X^order] = order! · α(−T)^−order · 1. */
    public double moment(int order) {
        UnaryOperator<double[]> solve = chain.rewards();
        double[] x = ones();
        for (int k = 1; k <= order; k++) {
            x = solve.apply(x);
        }
        return CombinatoricsUtils.factorialDouble(order) * weigh(x);
    }

    /** The mean time spent in each phase: α(−T)⁻¹. */
    public double[] timeInPhases() {
        return chain.eliminate().occupation(initial);
    }

    /** This time followed by an independent one that is no faster in any phase. */
    public Uniformized plus(PhaseLaw then) {
        return time.plus(then);
    }

    @Override
    public Moments moments() {
        return time.moments();
    }

    @Override
    public double survival(double x) {
        return time.survival(x);
    }

    @Override
    public double density(double x) {
        return time.density(x);
    }

    @Override
    public double errorBound() {
        return time.errorBound();
    }

    double fastest() {
        return Arrays.stream(outflows).max().orElseThrow();
    }

    Walk after(Steps before, double rate) {
        return new Passage(before, rate);
    }

    /** Works in units of the mean, whose square could overflow. */
    private Moments solveMoments() {
        UnaryOperator<double[]> solve = chain.rewards();
        double[] means = solve.apply(ones());
        double mean = weigh(means);
        if (mean == 0) {
            return new Moments(0, 0);
        }
        double second =
                2 * weigh(solve.apply(Arrays.stream(means).map(x -> x / mean).toArray()));
        return new Moments(mean, Math.sqrt(mean) * Math.sqrt(Math.max(0, second - mean)));
    }

    private double[] ones() {
        return DoubleStream.generate(() -> 1).limit(phases()).toArray();
    }

    private double weigh(double[] x) {
        return IntStream.range(0, x.length)
                .filter(i -> initial[i] > 0)
                .mapToDouble(i -> initial[i] * x[i])
                .sum();
    }

    /** The uniformized chain, entered at once or when earlier steps are over. */
    private final class Passage implements Walk {
        private final @Nullable Steps before;
        private final double rate;
        private final double atZero = Math.max(0, 1 - Arrays.stream(initial).sum());
        private double[] now = new double[phases()];
        private double[] next = new double[phases()];
        private long taken;
        private double inside;

        Passage(@Nullable Steps before, double rate) {
            this.before = before;
            this.rate = rate;
            enter(before == null ? 1 : 1 - before.tail(0));
        }

        @Override
        public double mass() {
            return inside + (before == null ? 0 : before.tail(taken));
        }

        @Override
        public double step() {
            double absorbed = 0;
            for (int i = 0; i < now.length; i++) {
                absorbed += now[i] * chain.exitRate(i);
                // Subnormal numbers are slow, and far below anything reported.
                next[i] = now[i] < 1e-302 ? 0 : Math.max(0, now[i] - now[i] * (outflows[i] / rate));
            }
            chain.addFlow(now, 1 / rate, next);
            double[] spare = now;
            now = next;
            next = spare;
            double entering = before == null ? 0 : before.next(taken);
            enter(entering);
            taken++;
            return absorbed / rate + entering * atZero;
        }

        @Override
        public double work() {
            return 5.0 * (phases() + chain.moves());
        }

        @Override
        public Optional<double[]> state() {
            if (before == null) {
                return Optional.of(now);
            }
            return before.isGeometricFrom(taken)
                    ? Optional.of(DoubleStream.concat(Arrays.stream(now), DoubleStream.of(before.tail(taken)))
                            .toArray())
                    : Optional.empty();
        }

        private void enter(double mass) {
            inside = 0;
            for (int i = 0; i < now.length; i++) {
                now[i] += mass * initial[i];
                inside += now[i];
            }
        }
    }
}
