package dev.lindley.analytic.markov;

import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The time taken by a number of steps that come at a Poisson rate θ: P(X &gt; t) = Σ Poisson(k; θt) · P(steps &gt; k)
 * (Jensen's uniformization). The Poisson weights are built outwards from their mode, so θt may be in the millions.
 */
public final class Uniformized implements Distribution {
    private final double rate;
    private final Supplier<Steps> steps;
    private final Supplier<Moments> moments;

    public Uniformized(double rate, Supplier<Steps> steps, Supplier<Moments> moments) {
        this.rate = rate;
        this.steps = Lazy.of(steps);
        this.moments = Lazy.of(moments);
    }

    /** The sum of max(N − less, 0) exponential stages with this rate. */
    public static Uniformized stages(Counts counts, int less, double rate) {
        return new Uniformized(rate, () -> new Steps(counts, less), () -> {
            int edge = Math.max(less, counts.last());
            double mean = counts.excess(less);
            double offset = edge - less + 1 / counts.hazard() - mean;
            double variance = IntStream.rangeClosed(counts.first(), counts.last())
                            .mapToDouble(n -> counts.probability(n) * Math.pow(Math.max(0, n - less) - mean, 2))
                            .sum()
                    + (counts.survival(counts.last()) - counts.survival(edge)) * mean * mean
                    + counts.survival(edge) * (offset * offset + (1 - counts.hazard()) / Math.pow(counts.hazard(), 2));
            return new Moments(mean / rate, Math.sqrt(mean + variance) / rate);
        });
    }

    /** This time followed by an independent one, none of whose phases may be faster than θ. */
    public Uniformized plus(PhaseLaw then) {
        if (then.fastest() > rate * (1 + 1e-12)) {
            throw new IllegalArgumentException("a phase is faster than the uniformization rate");
        }
        return new Uniformized(
                rate,
                () -> new Steps(then.after(steps.get(), rate)),
                () -> moments().plus(then.moments()));
    }

    @Override
    public Moments moments() {
        return moments.get();
    }

    @Override
    public double survival(double x) {
        if (x < 0) {
            return 1;
        }
        double closed = steps.get().geometricMixture(rate * x);
        return Math.min(1, Double.isNaN(closed) ? mixture(rate * x, steps.get()::tail) : closed);
    }

    @Override
    public double density(double x) {
        if (x < 0) {
            return 0;
        }
        double closed = steps.get().geometricMixture(rate * x);
        double perStep = Double.isNaN(closed)
                ? mixture(rate * x, steps.get()::next)
                : steps.get().hazard() * closed;
        return rate * perStep;
    }

    /** The rounding of each step adds up, over at most {@link Limits#STATES} of them. */
    @Override
    public double errorBound() {
        return Math.max(1e-10, 2e-16 * Math.min(Limits.STATES, rate * moments().mean()));
    }

    /** Goes much further down than up, since early steps weigh most in a far tail. */
    private static double mixture(double mean, LongToDoubleFunction term) {
        long mode = (long) mean;
        double weights = 0;
        double sum = 0;
        double weight = 1;
        for (long k = mode; weight > 1e-18; weight *= mean / (double) ++k) {
            weights += weight;
            sum += weight * term.applyAsDouble(k);
        }
        weight = (double) mode / mean;
        for (long k = mode - 1; k >= 0 && weight > 1e-18 * sum + 1e-300; weight *= (double) k-- / mean) {
            weights += weight;
            sum += weight * term.applyAsDouble(k);
        }
        return sum / weights;
    }
}
