package dev.lindley.validation;

import dev.lindley.model.internal.Require;
import java.util.function.DoubleFunction;

/**
 * The two-sided confidence levels of the intervals on which a comparison agrees, and disagrees.
 *
 * <p>An overall "agrees" needs every comparison to agree. It is wrong only if one particular false claim passes, at one of
 * the looks, by a miss on one side; so alpha is {@linkplain Spending shared among the looks} alone (the intersection-union
 * principle). An overall "disagrees" is wrong if any interval misses, so there each has its share by Bonferroni's inequality.
 * The first error needs a false claim and the second needs none, so each may spend all of alpha.
 */
record Levels(Spending toAgree, double toDisagree) {
    /** The part of the alpha of "disagrees" that is kept for the tests of the sampled laws. */
    static final double SAMPLED_LAWS_SHARE = 0.1;

    /** @param models how many checks share alpha */
    static Levels of(double alpha, int looks, int intervals, int models) {
        Spending toAgree = new Spending(alpha, looks);
        double toDisagree = Spending.confidence((1 - SAMPLED_LAWS_SHARE) * alpha / looks / intervals / models);
        Require.that(
                Math.max(toAgree.highest(), toDisagree) < 1 - 1e-15,
                "alpha",
                "is too small to be shared among so many comparisons");
        return new Levels(toAgree, toDisagree);
    }

    /** Every interval misses with this probability. */
    static Levels missing(double errorRate) {
        return new Levels(new Spending(errorRate / 2, 1), Spending.confidence(errorRate));
    }

    /** The error rate of the tests of the sampled laws at each look. */
    static double forSampledLaws(double alpha, int looks, int models) {
        return SAMPLED_LAWS_SHARE * alpha / looks / models;
    }

    /** For a claim's next look, after one that gave this comparison. */
    Levels after(Comparison comparison, double tolerance) {
        return new Levels(toAgree.after(comparison.room(tolerance)), toDisagree);
    }

    /** For the error of an approximation. Its run ends on the interval's width and not on where it lies, so the looks need no shares. */
    Levels toMeasure() {
        return missing(toAgree.alpha());
    }

    /**
     * The comparison on the interval that its verdict rests on. One that seems to be off is shown on that of "disagrees".
     *
     * @param at compares at a confidence level
     */
    Comparison judge(DoubleFunction<Comparison> at, double tolerance) {
        Comparison cautious = at.apply(toAgree.highest());
        if (cautious.verdict() == Verdict.AGREES) {
            return cautious;
        }
        if (cautious.looksOff(tolerance) && !cautious.observed().contains(cautious.expected())) {
            return at.apply(toDisagree);
        }
        double enough = toAgree.with(cautious.room(tolerance));
        Comparison narrow = enough < toAgree.highest() ? at.apply(enough) : cautious;
        return narrow.verdict() == Verdict.DISAGREES ? at.apply(toDisagree) : narrow;
    }
}
