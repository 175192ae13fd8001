package dev.lindley.simulator.statistics.internal;

import dev.lindley.model.Interval;
import umontreal.ssj.probdist.StudentDist;

/**
 * What independent groups show of how an estimate varies from run to run.
 *
 * @param standardError infinite if the groups show nothing
 * @param freedom the standard error's degrees of freedom
 */
public record SamplingLaw(double value, double standardError, double skewness, int freedom) {
    /**
     * Student's interval, stretched on the side to which the estimator is skewed by the first Cornish-Fisher term,
     * γ(2t² + 1)/6 standard errors. A few groups understate the skewness γ, so near a bound it is taken as at least twice
     * the coefficient of variation about that bound, as a count of clustered rare events has it.
     */
    public Interval interval(double confidence, double least, double most) {
        if (Double.isNaN(value) || Double.isInfinite(standardError)) {
            return new Interval(value, Double.POSITIVE_INFINITY, least, most);
        }
        if (standardError == 0) {
            return Interval.exactly(value);
        }
        double t = -StudentDist.inverseF(freedom, (1 - confidence) / 2);
        double stretch = Math.min((2 * t * t + 1) / 6, 2 * t);
        double up = skewnessAwayFrom(value - least, skewness);
        double down = skewnessAwayFrom(most - value, -skewness);
        return new Interval(
                value,
                standardError,
                Math.max(least, value - standardError * (t + down * stretch)),
                Math.min(most, value + standardError * (t + up * stretch)));
    }

    private double skewnessAwayFrom(double distanceToBound, double seen) {
        return Math.min(1, Math.max(Math.max(0, seen), 2 * standardError / distanceToBound));
    }
}
