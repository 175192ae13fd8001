package dev.lindley.simulator.internal.draws;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.LawVisitor;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import umontreal.ssj.probdist.NormalDist;

/**
 * The partial moments of each law. For the gamma, Weibull and lognormal laws, x^k times the density is the k-th moment
 * times a density of the same family, so a partial moment is the whole one times a probability.
 */
final class LawMoments implements LawVisitor<Optional<PartialMoments>> {
    /** Exact for the polynomials of the uniform and triangular laws, and to rounding over the span of a normal one. */
    private static final int GAUSS_POINTS = 48;

    private static final double NORMAL_REACH = 9;

    /** A custom law is tabulated in these steps to each halving of its tail, down to a probability of 2^−50. */
    private static final int STEPS_PER_HALVING = 32;

    private static final int HALVINGS = 50;

    @Override
    public Optional<PartialMoments> exponential(Exponential law) {
        return Optional.of(gammaWithMean(1, law.mean()));
    }

    @Override
    public Optional<PartialMoments> erlang(Erlang law) {
        return Optional.of(gammaWithMean(law.stages(), law.mean()));
    }

    @Override
    public Optional<PartialMoments> gamma(Gamma law) {
        return Optional.of(gammaWithMean(law.shape(), law.mean()));
    }

    @Override
    public Optional<PartialMoments> hyperexponential(Hyperexponential law) {
        return Optional.of((order, from, to) -> IntStream.range(0, law.rates().size())
                .mapToDouble(i -> law.probabilities().get(i)
                        * gammaWithMean(1, 1 / law.rates().get(i)).between(order, from, to))
                .sum());
    }

    @Override
    public Optional<PartialMoments> phaseType(PhaseType law) {
        return PhaseMoments.of(law);
    }

    @Override
    public Optional<PartialMoments> deterministic(Deterministic law) {
        return atoms(new double[] {law.value()}, i -> 1);
    }

    @Override
    public Optional<PartialMoments> uniform(Uniform law) {
        return Optional.of(density(x -> 1 / (law.max() - law.min()), law.min(), law.max()));
    }

    @Override
    public Optional<PartialMoments> triangular(Triangular law) {
        double peak = 2 / (law.max() - law.min());
        PartialMoments rising = density(x -> peak * (x - law.min()) / (law.mode() - law.min()), law.min(), law.mode());
        PartialMoments falling = density(x -> peak * (law.max() - x) / (law.max() - law.mode()), law.mode(), law.max());
        return Optional.of((order, from, to) -> rising.between(order, from, to) + falling.between(order, from, to));
    }

    @Override
    public Optional<PartialMoments> normal(Normal law) {
        double kept = NormalDist.cdf01(law.mu() / law.sigma());
        double reach = NORMAL_REACH * law.sigma();
        return Optional.of(
                density(x -> NormalDist.density(law.mu(), law.sigma(), x) / kept, law.mu() - reach, law.mu() + reach));
    }

    /** exp(kμ + k²σ²/2) times the probability that a normal variate of mean μ + kσ² lies between the logarithms. */
    @Override
    public Optional<PartialMoments> lognormal(Lognormal law) {
        double mu = law.logMean();
        double sigma = law.logSd();
        return Optional.of((order, from, to) -> {
            double low = (Math.log(from) - mu) / sigma - order * sigma;
            double high = (Math.log(to) - mu) / sigma - order * sigma;
            double share = low > 0
                    ? NormalDist.cdf01(-low) - NormalDist.cdf01(-high)
                    : NormalDist.cdf01(high) - NormalDist.cdf01(low);
            return Math.exp(order * mu + Math.pow(order * sigma, 2) / 2) * share;
        });
    }

    /** With shape s and scale b, b^k Γ(1 + k/s) times a probability of the gamma law of shape 1 + k/s. */
    @Override
    public Optional<PartialMoments> weibull(Weibull law) {
        double shape = law.shape();
        double scale = law.scale();
        return Optional.of((order, from, to) -> {
            double tilted = 1 + order / shape;
            return Math.exp(order * Math.log(scale) + logGamma(tilted))
                    * gammaShare(tilted, Math.pow(from / scale, shape), Math.pow(to / scale, shape));
        });
    }

    /** With shape a, the integral of a · min^k · y^(k − a − 1) over y = x / min. */
    @Override
    public Optional<PartialMoments> pareto(Pareto law) {
        double min = law.min();
        return Optional.of((order, from, to) -> {
            double low = Math.max(1, from / min);
            double high = Math.max(1, to / min);
            double power = order - law.shape();
            double integral = power == 0
                    ? Math.log(high / low)
                    : Math.pow(low, power) * Math.expm1(power * Math.log(high / low)) / power;
            return high > low ? law.shape() * Math.pow(min, order) * integral : 0;
        });
    }

    @Override
    public Optional<PartialMoments> empirical(Empirical law) {
        return atoms(unboxed(law.values()), i -> 1.0 / law.values().size());
    }

    @Override
    public Optional<PartialMoments> discrete(Discrete law) {
        return atoms(unboxed(law.values()), law.probabilities()::get);
    }

    /** A table of its quantiles, which is close enough to weigh a tail but not to centre a control. */
    @Override
    public Optional<PartialMoments> custom(CustomLaw law) {
        DoubleUnaryOperator tail = step -> Math.pow(2, -step / STEPS_PER_HALVING);
        double[] values = IntStream.range(0, HALVINGS * STEPS_PER_HALVING)
                .mapToDouble(step -> law.quantile(1 - tail.applyAsDouble(step + 0.5)))
                .sorted()
                .toArray();
        if (!(values[0] >= 0 && Double.isFinite(values[values.length - 1]))) {
            return Optional.empty();
        }
        return atoms(values, step -> tail.applyAsDouble(step) - tail.applyAsDouble(step + 1));
    }

    private static PartialMoments gammaWithMean(double shape, double mean) {
        double scale = mean / shape;
        return (order, from, to) -> {
            double moment = 1;
            for (int k = 0; k < order; k++) {
                moment *= (shape + k) * scale;
            }
            return moment * gammaShare(shape + order, from / scale, to / scale);
        };
    }

    /** From the nearer tail, so that a small share keeps its digits. Commons Math does not take infinity. */
    private static double gammaShare(double shape, double from, double to) {
        double far = 1000 + 100 * shape;
        double low = Math.min(from, far);
        double high = Math.min(to, far);
        return low > shape
                ? regularizedGammaQ(shape, low) - regularizedGammaQ(shape, high)
                : regularizedGammaP(shape, high) - regularizedGammaP(shape, low);
    }

    /** For a density that is smooth between its least and its greatest value. */
    private static PartialMoments density(DoubleUnaryOperator density, double least, double greatest) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(GAUSS_POINTS, 0, 1);
        return (order, from, to) -> {
            double low = Math.max(least, from);
            double width = Math.min(greatest, to) - low;
            return width > 0
                    ? width
                            * rule.integrate(
                                    u -> Math.pow(low + u * width, order) * density.applyAsDouble(low + u * width))
                    : 0;
        };
    }

    /** @param values in rising order */
    private static Optional<PartialMoments> atoms(double[] values, IntToDoubleFunction probability) {
        return Optional.of((order, from, to) -> IntStream.range(firstAbove(values, from), firstAbove(values, to))
                .mapToDouble(i -> probability.applyAsDouble(i) * Math.pow(values[i], order))
                .sum());
    }

    private static int firstAbove(double[] values, double x) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] > x) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
