package dev.lindley.analytic.internal.law;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import java.util.List;

/** A law of the user's own, of which only the quantiles and three moments are known. */
record CustomDistribution(CustomLaw law) implements LawDistribution {

    @Override
    public double moment(int order) {
        try {
            return law.moment(order);
        } catch (RuntimeException notStated) {
            NoAnswerException refusal = new NoAnswerException(
                    UNSUPPORTED, "the custom law does not give its moment of order " + order + " (" + notStated + ")");
            refusal.initCause(notStated);
            throw refusal;
        }
    }

    @Override
    public Moments moments() {
        return Moments.raw(law.mean(), moment(2));
    }

    @Override
    public double survival(double x) {
        if (x < 0) {
            return 1;
        }
        double below = 0;
        for (double step = 0.5; step > 1e-16; step /= 2) {
            if (law.quantile(below + step) <= x) {
                below += step;
            }
        }
        return 1 - below;
    }

    /** Not known; {@link #breaks} refuses before any method could integrate it. */
    @Override
    public double density(double x) {
        return Double.NaN;
    }

    @Override
    public double quantile(double p) {
        return law.quantile(Require.fraction("percentile", p));
    }

    @Override
    public List<Double> breaks() {
        throw new NoAnswerException(UNSUPPORTED, "this method needs a law's density, which a custom law does not give");
    }
}
