package dev.lindley.analytic.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distribution of the number of steps that a walk takes, worked out as far as it is asked for. */
public final class Steps {
    private static final double NEGLIGIBLE = 1e-300;

    private @Nullable Walk walk;
    private double[] tails = new double[16];
    private double[] absorbed = new double[16];
    /** Steps before this one are tabulated; from it on, each absorbs the share {@code hazard}. */
    private int known;

    private double hazard = 1;
    private double work;
    private double[] shape = new double[0];
    private int nextLook = 8;

    public Steps(Walk walk) {
        this.walk = walk;
        tails[0] = walk.mass();
    }

    /** Steps that number max(N − less, 0). */
    public Steps(Counts counts, int less) {
        known = Limits.states(Math.max(0, (double) counts.last() - less));
        tails = IntStream.rangeClosed(0, known)
                .mapToDouble(k -> counts.survival((double) k + less))
                .toArray();
        absorbed = IntStream.range(0, known)
                .mapToDouble(k -> counts.probability(k + 1L + less))
                .toArray();
        hazard = counts.hazard();
    }

    /** P(more than k steps). */
    synchronized double tail(long k) {
        extend(k);
        return k <= known ? tails[(int) k] : tails[known] * Math.exp((double) (k - known) * Math.log1p(-hazard));
    }

    /** P(exactly k + 1 steps). */
    synchronized double next(long k) {
        extend(k + 1);
        return k < known ? absorbed[(int) k] : hazard * tail(k);
    }

    /** Whether the steps from k on are known to be geometric. */
    synchronized boolean isGeometricFrom(long k) {
        return walk == null && k >= known;
    }

    /** E[tail(K)] for a Poisson K, in closed form, if all of its weight falls on geometric steps; else NaN. */
    synchronized double geometricMixture(double mean) {
        extend((long) Math.min(mean, 1e18));
        double thinned = mean * (1 - hazard);
        if (walk != null
                || (known > 0
                        && (hazard == 1 ? mean - 40 * Math.sqrt(mean) : thinned - 40 * Math.sqrt(thinned)) < known)) {
            return Double.NaN;
        }
        return hazard == 1 && known > 0
                ? 0
                : tails[known] * Math.exp(-mean * hazard - (known == 0 ? 0 : known * Math.log1p(-hazard)));
    }

    synchronized double hazard() {
        return hazard;
    }

    private void extend(long k) {
        while (walk != null && known < k) {
            Walk going = walk;
            if (known + 1 == tails.length) {
                Limits.states(known);
                tails = Arrays.copyOf(tails, 2 * tails.length);
                absorbed = Arrays.copyOf(absorbed, tails.length);
            }
            Limits.operations(work);
            absorbed[known] = going.step();
            tails[++known] = going.mass();
            work += going.work();
            if (tails[known] < NEGLIGIBLE) {
                tails[known] = 0;
                walk = null;
            } else if (known == nextLook) {
                nextLook += nextLook / 2;
                going.state().ifPresent(this::lookForSteadyShape);
            }
        }
    }

    /** Compares the shape and the hazard with those a third of the walk ago. */
    private void lookForSteadyShape(double[] state) {
        double total = Arrays.stream(state).sum();
        double[] before = shape;
        double earlier = hazard;
        shape = Arrays.stream(state).map(x -> x / total).toArray();
        hazard = absorbed[known - 1] / tails[known - 1];
        if (before.length == shape.length
                && hazard > 0
                && Math.abs(hazard - earlier) < 1e-12 * hazard
                && IntStream.range(0, shape.length)
                                .mapToDouble(i -> Math.abs(shape[i] - before[i]))
                                .sum()
                        < 1e-12) {
            walk = null;
        }
    }
}
