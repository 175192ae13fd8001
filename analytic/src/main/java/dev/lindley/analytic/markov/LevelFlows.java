package dev.lindley.analytic.markov;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One level of a quasi-birth-death chain: the probabilities of its phases, and the rates that carry them away. */
record LevelFlows(Matrix shares, QuasiBirthDeath.Blocks rates) {
    /** A phase with less than this share of its level's flow may rest on paths that the reduction left out. */
    private static final double MINOR = 1e-4;

    /** Each phase must balance. Fast changes of phase would hide an error in the slow flows, so the cut above must too. */
    void requireBalance(@Nullable LevelFlows below, @Nullable LevelFlows above) {
        double[] in = new double[shares.columns()];
        double[] speeds = new double[in.length];
        rates.within().forEachPositive((from, to, rate) -> {
            if (from != to) {
                in[to] += shares.get(0, from) * rate;
                speeds[from] += rate;
            }
        });
        if (below != null) {
            add(below.rising().toArray(), in);
            add(rates.down().rowSums(), speeds);
        }
        if (above != null) {
            add(above.falling().toArray(), in);
            add(rates.up().rowSums(), speeds);
        }
        double fastest = Arrays.stream(speeds).max().orElseThrow();
        double slack = MINOR * Arrays.stream(in).sum();
        for (int phase = 0; phase < in.length; phase++) {
            Balance.require(in[phase] + slack, shares.get(0, phase) * speeds[phase] + slack, fastest);
        }
        if (above != null) {
            Balance.require(above.falling().sum(), rising().sum(), fastest);
        }
    }

    private Matrix rising() {
        return shares.times(rates.up());
    }

    private Matrix falling() {
        return shares.times(rates.down());
    }

    private static void add(double[] terms, double[] sums) {
        Arrays.setAll(sums, i -> sums[i] + terms[i]);
    }
}
