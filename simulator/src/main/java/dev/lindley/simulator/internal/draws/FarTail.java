package dev.lindley.simulator.internal.draws;

import java.io.Serializable;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The part of a draw's square between two cuts, min(X, far)² − min(X, near)², in units of the law's mean. A heavy law's
 * {@link Terms} end at the near cut, and in a long run most of the noise that they leave is in this part.
 */
public final class FarTail implements Serializable {
    private final double near;
    private final double far;
    private final double mean;
    private final double kurtosis;

    /** The cuts are in the law's own unit, and equal where the terms reach far enough. */
    FarTail(PartialMoments law, double near, double far, double perUnit) {
        this.near = near * perUnit;
        this.far = far * perUnit;
        mean = moment(1, law, near, far, perUnit);
        // The part is nearly always zero, so its moments about zero are as good as the central ones.
        double computed = moment(4, law, near, far, perUnit) / Math.pow(moment(2, law, near, far, perUnit), 2);
        // Between close cuts the fourth moment is lost to cancellation, but the ratio is never below 1/P(X > near).
        kurtosis = mean > 0 ? Math.max(computed, 1 / law.above(0, near)) : Double.POSITIVE_INFINITY;
    }

    /** For a draw beyond the near cut, in units of the mean. */
    double of(double x) {
        double cut = Math.min(x, far);
        return cut * cut - near * near;
    }

    public double mean() {
        return mean;
    }

    /** As {@link Terms#kurtosis}; infinite if no draw has such a part. */
    public double kurtosis() {
        return kurtosis;
    }

    /** E[(min(X, far)² − near²)^order; X > near], by the binomial theorem. */
    private static double moment(int order, PartialMoments law, double near, double far, double perUnit) {
        double sum = 0;
        for (int k = 0; k <= order && far > near; k++) {
            double part = law.between(2 * k, near, far) + Math.pow(far, 2 * k) * law.above(0, far);
            sum += CombinatoricsUtils.binomialCoefficientDouble(order, k) * part * Math.pow(-near * near, order - k);
        }
        return sum * Math.pow(perUnit, 2 * order);
    }
}
