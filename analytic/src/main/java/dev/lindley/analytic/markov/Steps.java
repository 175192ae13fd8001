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
    private @Nullable Shape shape;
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
        if (walk != null) {
            return Double.NaN;
        }
        if (known == 0) {
            return tails[0] * Math.exp(-mean * hazard);
        }
        // The terms of the closed form are Poisson weights too, about a mean that the hazard has thinned.
        double centre = hazard == 1 ? mean : mean * (1 - hazard);
        if (centre - 40 * Math.sqrt(centre) < known) {
            return Double.NaN;
        }
        return hazard == 1 ? 0 : tails[known] * Math.exp(-mean * hazard - known * Math.log1p(-hazard));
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
                hazard = 1;
                walk = null;
            } else if (known == nextLook) {
                nextLook += nextLook / 2;
                going.state().ifPresent(state -> lookForSteadyShape(state, k));
            }
        }
    }

    /** Ends the walk if the rest of it is geometric. */
    private void lookForSteadyShape(double[] state, long wanted) {
        Shape earlier = shape;
        Shape now = new Shape(state, known, absorbed[known - 1] / tails[known - 1]);
        shape = now;
        if (earlier == null || !now.resembles(earlier)) {
            return;
        }
        if (now.isSteadySince(earlier)) {
            hazard = now.hazard();
            walk = null;
        } else {
            Limits.states(Math.min((double) wanted, now.stepsToJudge()));
        }
    }
}
