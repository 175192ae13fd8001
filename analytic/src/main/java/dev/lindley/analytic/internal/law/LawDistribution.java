package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Distribution;
import java.util.List;
import java.util.OptionalDouble;

/** The mathematics of one law. */
interface LawDistribution extends Distribution {
    /** E[X^order] for orders 1 to 3; infinite where it does not exist. */
    double moment(int order);

    /** In rising order: the least value, any kinks of the density, and the greatest value, which may be infinite. */
    List<Double> breaks();

    /** 1 − E[exp(−sX)], if it has a closed form. */
    default OptionalDouble transformDeficit(double s) {
        return OptionalDouble.empty();
    }

    /** E[exp(−sX)], if it has a closed form. */
    default OptionalDouble transform(double s) {
        return OptionalDouble.empty();
    }

    /** The breaks of a density that is smooth for all positive values. */
    static List<Double> halfLine() {
        return List.of(0.0, Double.POSITIVE_INFINITY);
    }
}
