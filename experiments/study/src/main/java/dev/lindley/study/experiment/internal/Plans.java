package dev.lindley.study.experiment.internal;

import dev.lindley.study.experiment.Plan;

/** What a selection by simulation makes of a plan. */
public final class Plans {
    private static final int GROUPS = 32;

    private Plans() {}

    /** Whether the plan says how long to run, so that the selection has one look and needs no budget. */
    public static boolean hasFixedLength(Plan plan) {
        return plan.customers() > 0 || plan.horizon() > 0 || plan.precision() > 0;
    }

    /** The fewest replications of runs that grow. Variance reduction uses up groups, so it takes twice as many. */
    public static int leastReplications(Plan plan) {
        return plan.reduction().usesUpReplications() ? 2 * GROUPS : GROUPS;
    }
}
