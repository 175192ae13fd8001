package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
import java.util.List;

/** A general phase-type law, by uniformization. */
record PhaseTypeDistribution(PhaseLaw phases) implements LawDistribution {

    @Override
    public double moment(int order) {
        return phases.moment(order);
    }

    @Override
    public Moments moments() {
        return phases.moments();
    }

    @Override
    public double survival(double x) {
        return phases.survival(x);
    }

    @Override
    public double density(double x) {
        return phases.density(x);
    }

    @Override
    public List<Double> breaks() {
        return LawDistribution.halfLine();
    }

    @Override
    public double errorBound() {
        return phases.errorBound();
    }
}
