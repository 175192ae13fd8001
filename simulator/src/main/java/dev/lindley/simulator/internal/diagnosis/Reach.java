package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.internal.draws.PartialMoments;
import dev.lindley.simulator.statistics.internal.Estimand;

/**
 * How much a draw X adds to a statistic, up to a factor: X^own × min(X, cap)^piled. A long service lasts for X, and
 * meanwhile a line piles up in proportion, until something caps it. So it adds X · X to the sum of the waits, X² · X to that
 * of their squares, and X · X² to the integral of the squared number present.
 */
record Reach(int own, int piled) {
    /** The time that passes. */
    static final Reach TIME = new Reach(1, 0);

    /** For the mean or the variance of a quantity. Shares, rates and percentiles depend only on the time that passes. */
    static Reach of(Estimand estimand) {
        if (estimand.kind() == Estimand.Kind.ABOVE) {
            return TIME;
        }
        int power = estimand.kind() == Estimand.Kind.MEAN ? 1 : 2;
        Quantity quantity = estimand.of().quantity();
        return switch (quantity.dimension()) {
            case SHARE, RATE -> TIME;
            case COUNT, COST -> new Reach(1, power);
            case TIME, UNKNOWN -> new Reach(power, quantity == Quantity.Standard.SERVICE_TIME ? 0 : 1);
        };
    }

    /** The expectation of what is added by the draws above {@code from}. */
    double beyond(double from, PartialMoments law, double cap) {
        if (piled == 0 || Double.isInfinite(cap)) {
            return law.above(own + piled, from);
        }
        double knee = Math.max(from, cap);
        return law.between(own + piled, from, knee) + Math.pow(cap, piled) * law.above(own, knee);
    }
}
