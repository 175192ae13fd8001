package dev.lindley.validation;

import dev.lindley.model.internal.Require;
import java.util.function.DoubleFunction;
import umontreal.ssj.probdist.StudentDist;

/**
 * The two-sided confidence levels of the intervals on which a comparison agrees, and disagrees.
 *
 * <p>An overall "agrees" needs every comparison to agree. It is wrong only if one particular false claim passes, at one of
 * the looks, by a miss on one side; so alpha is shared among the looks alone (the intersection-union principle). An
 * overall "disagrees" is wrong if any interval misses, so there each has its share by Bonferroni's inequality. The first
 * error needs a false claim and the second needs none, so each may spend all of alpha.
 */
record Levels(double toAgree, double toDisagree) {
    /** The part of the alpha of "disagrees" that is kept for the tests of the sampled laws. */
    static final double SAMPLED_LAWS_SHARE = 0.1;

    /** A large alpha would otherwise shrink an interval to a point, or turn it inside out. */
    private static final double LOWEST = 0.5;

    /** @param models how many checks share alpha */
    static Levels of(double alpha, int looks, int intervals, int models) {
        double toAgree = Math.max(LOWEST, 1 - 2 * alpha / looks);
        double toDisagree = Math.max(toAgree, 1 - (1 - SAMPLED_LAWS_SHARE) * alpha / looks / intervals / models);
        Require.that(toDisagree < 1 - 1e-15, "alpha", "is too small to be shared among so many comparisons");
        return new Levels(toAgree, toDisagree);
    }

    /** The error rate of the tests of the sampled laws at each look. */
    static double forSampledLaws(double alpha, int looks, int models) {
        return SAMPLED_LAWS_SHARE * alpha / looks / models;
    }

    /**
     * The comparison on the interval that its verdict rests on. The wide one is worked out only if the narrow one disagrees.
     *
     * @param at compares at a confidence level
     */
    Comparison judge(DoubleFunction<Comparison> at, double tolerance) {
        Comparison narrow = at.apply(toAgree);
        if (narrow.verdict() == Verdict.DISAGREES) {
            return at.apply(toDisagree);
        }
        boolean headsForDisagreement = !narrow.isDecided()
                && narrow.looksOff(tolerance)
                && !narrow.observed().contains(narrow.expected());
        return headsForDisagreement
                ? narrow.withGrowth(narrow.growth() * Math.pow(reach(toDisagree) / reach(toAgree), 2))
                : narrow;
    }

    /** The half-width of an interval, in standard errors. */
    private static double reach(double confidence) {
        return -StudentDist.inverseF(Looks.GROUPS - 1, (1 - confidence) / 2);
    }
}
