package dev.lindley.simulator.internal.draws;

import dev.lindley.model.Law;
import java.util.Optional;

/** The parts of a law's moments that lie between two values. They describe the law alone, and no queue. */
@FunctionalInterface
public interface PartialMoments {
    /** E[X^order; from &lt; X ≤ to], for orders 0 to 8 and 0 ≤ from ≤ to ≤ ∞. It is infinite where the moment is. */
    double between(int order, double from, double to);

    /** Empty for a phase-type law that is too large or too stiff, and for a custom one whose far quantiles fail. */
    static Optional<PartialMoments> of(Law law) {
        return law.accept(new LawMoments());
    }

    default double above(int order, double x) {
        return between(order, x, Double.POSITIVE_INFINITY);
    }

    /** E[min(X, cut)^order], for orders from 1. */
    default double limited(int order, double cut) {
        return between(order, 0, cut) + Math.pow(cut, order) * above(0, cut);
    }

    /** Whether its tail is no heavier than about the exponential law's, which has 0.0013 mean³ beyond 15 means. */
    default boolean isLight() {
        double mean = above(1, 0);
        return above(3, 15 * mean) <= 0.002 * mean * mean * mean;
    }

    /** About the least value that is exceeded with at most this probability. */
    default double exceededWith(double probability) {
        double low = above(1, 0) * 0x1p-40;
        double high = above(1, 0) / probability;
        while (high > low * (1 + 1e-6)) {
            double middle = low * Math.sqrt(high / low);
            if (above(0, middle) > probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
