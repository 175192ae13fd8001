package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.internal.numeric.Special;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Lognormal;
import java.util.List;

/** The law whose logarithm is normal, with variance ln(1 + cv²). */
record LognormalDistribution(double mean, double cv, double logSd) implements LawDistribution {
    LognormalDistribution(Lognormal law) {
        this(law.mean(), law.cv(), law.logSd());
    }

    @Override
    public double moment(int order) {
        return Math.pow(mean, order) * Math.pow(1 + cv * cv, order * (order - 1) / 2.0);
    }

    @Override
    public Moments moments() {
        return new Moments(mean, mean * cv);
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : Special.normalTail(score(x));
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : Special.normalDensity(score(x)) / x / logSd;
    }

    @Override
    public List<Double> breaks() {
        return LawDistribution.halfLine();
    }

    /** Divides before taking the logarithm, so that no digits go to the unit of time. */
    private double score(double x) {
        return Math.log(x / mean) / logSd + logSd / 2;
    }
}
