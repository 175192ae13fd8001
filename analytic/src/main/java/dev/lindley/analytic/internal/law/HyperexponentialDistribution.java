package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Hyperexponential;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** A mixture of exponential laws: P(X &gt; x) = Σ p exp(−rate · x). */
record HyperexponentialDistribution(Hyperexponential law) implements LawDistribution {

    @Override
    public double moment(int order) {
        return CombinatoricsUtils.factorialDouble(order) * mixture(rate -> Math.pow(rate, -order));
    }

    @Override
    public Moments moments() {
        return Moments.raw(law.mean(), moment(2));
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : mixture(rate -> Math.exp(-rate * x));
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : mixture(rate -> rate * Math.exp(-rate * x));
    }

    @Override
    public List<Double> breaks() {
        return LawDistribution.halfLine();
    }

    @Override
    public OptionalDouble transformDeficit(double s) {
        return OptionalDouble.of(mixture(rate -> s / (rate + s)));
    }

    @Override
    public OptionalDouble transform(double s) {
        return OptionalDouble.of(mixture(rate -> rate / (rate + s)));
    }

    private double mixture(DoubleUnaryOperator ofRate) {
        double sum = 0;
        for (int i = 0; i < law.rates().size(); i++) {
            sum += law.probabilities().get(i) * ofRate.applyAsDouble(law.rates().get(i));
        }
        return sum;
    }
}
