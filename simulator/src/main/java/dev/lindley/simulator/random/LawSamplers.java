package dev.lindley.simulator.random;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.random.internal.Choice;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.util.Num;

/**
 * A sampler for each law: ziggurat and rejection on the default stream, and inversion on any other, so that a variate
 * rises with its uniform as antithetic and quasi-random runs need. A law with phases takes several uniforms.
 */
final class LawSamplers implements LawVisitor<Sampler> {
    private static final int GAMMA_DIGITS = 12;
    private static final double SMALL_GAMMA_QUANTILE = 1e-6;

    private final RandomStream stream;

    private LawSamplers(RandomStream stream) {
        this.stream = stream;
    }

    /** The exponential law gives the same variates under each of its names. */
    static Sampler of(Law law, RandomStream stream) {
        return law.exponentialRate().isPresent()
                ? exponentialWithMean(law.mean(), stream)
                : law.accept(new LawSamplers(stream));
    }

    static Sampler exponentialWithMean(double mean, RandomStream stream) {
        if (!(stream instanceof XoshiroStream fast)) {
            return () -> -mean * Math.log(1 - stream.nextDouble());
        }
        ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(fast.bits);
        return new Sampler() {
            @Override
            public double next() {
                return mean * unit.sample();
            }

            // A loop of its own keeps the call inside it monomorphic, whatever other laws are in use.
            @Override
            public void fill(double[] into, int count) {
                for (int i = 0; i < count; i++) {
                    into[i] = mean * unit.sample();
                }
            }
        };
    }

    @Override
    public Sampler exponential(Exponential law) {
        return exponentialWithMean(law.mean(), stream);
    }

    @Override
    public Sampler erlang(Erlang law) {
        return gammaWithMean(law.stages(), law.mean());
    }

    @Override
    public Sampler gamma(Gamma law) {
        return gammaWithMean(law.shape(), law.mean());
    }

    @Override
    public Sampler hyperexponential(Hyperexponential law) {
        Choice phase = Choice.of(law.probabilities());
        double[] means = law.rates().stream().mapToDouble(rate -> 1 / rate).toArray();
        Sampler unit = exponentialWithMean(1, stream);
        return () -> means[phase.next(stream)] * unit.next();
    }

    @Override
    public Sampler phaseType(PhaseType law) {
        return PhaseWalk.of(law, stream);
    }

    @Override
    public Sampler deterministic(Deterministic law) {
        return law::value;
    }

    @Override
    public Sampler uniform(Uniform law) {
        return () -> law.min() + (law.max() - law.min()) * stream.nextDouble();
    }

    /** On [0, 1] with mode c, the quantile of u is √(uc) below c, and 1 − √((1 − u)(1 − c)) above it. */
    @Override
    public Sampler triangular(Triangular law) {
        double width = law.max() - law.min();
        double mode = (law.mode() - law.min()) / width;
        return () -> {
            double u = stream.nextDouble();
            return law.min() + width * (u < mode ? Math.sqrt(u * mode) : 1 - Math.sqrt((1 - u) * (1 - mode)));
        };
    }

    /** By inversion, P(X > x) = Φ((μ − x) / σ) / Φ(μ / σ) is set to 1 − u. */
    @Override
    public Sampler normal(Normal law) {
        if (!(stream instanceof XoshiroStream)) {
            double kept = NormalDist.cdf01(law.mu() / law.sigma());
            return () -> Math.max(0, law.mu() - law.sigma() * NormalDist.inverseF01((1 - stream.nextDouble()) * kept));
        }
        Sampler standard = standardNormal();
        return () -> {
            double value;
            do {
                value = law.mu() + law.sigma() * standard.next();
            } while (value < 0);
            return value;
        };
    }

    @Override
    public Sampler lognormal(Lognormal law) {
        double logMean = law.logMean();
        double logSd = law.logSd();
        Sampler standard = standardNormal();
        return () -> Math.exp(logMean + logSd * standard.next());
    }

    @Override
    public Sampler weibull(Weibull law) {
        double scale = law.scale();
        double power = 1 / law.shape();
        Sampler unit = exponentialWithMean(1, stream);
        return () -> scale * Math.pow(unit.next(), power);
    }

    /** ln(X / min) is exponential, with the shape as its rate. */
    @Override
    public Sampler pareto(Pareto law) {
        double min = law.min();
        Sampler logarithm = exponentialWithMean(1 / law.shape(), stream);
        return () -> min * Math.exp(logarithm.next());
    }

    @Override
    public Sampler empirical(Empirical law) {
        double[] values = unboxed(law.values());
        return () -> values[stream.nextInt(0, values.length - 1)];
    }

    @Override
    public Sampler discrete(Discrete law) {
        double[] values = unboxed(law.values());
        Choice atom = Choice.of(law.probabilities());
        return () -> values[atom.next(stream)];
    }

    @Override
    public Sampler custom(CustomLaw law) {
        return () -> Require.nonNegative("a custom law's quantile", law.quantile(stream.nextDouble()));
    }

    private Sampler standardNormal() {
        return stream instanceof XoshiroStream fast
                ? ZigguratSampler.NormalizedGaussian.of(fast.bits)::sample
                : () -> NormalDist.inverseF01(stream.nextDouble());
    }

    private Sampler gammaWithMean(double shape, double mean) {
        double scale = mean / shape;
        if (stream instanceof XoshiroStream fast) {
            return AhrensDieterMarsagliaTsangGammaSampler.of(fast.bits, shape, scale)::sample;
        }
        double logFactorial = Num.lnGamma(shape + 1);
        return () -> scale * gammaQuantile(shape, logFactorial, stream.nextDouble());
    }

    /**
     * SSJ's root search has an absolute tolerance, below which a small shape a has most of its mass. There the series
     * F(x) = x^a (1 − ax / (a + 1) + ...) / Γ(a + 1) is inverted instead (Abramowitz and Stegun, 6.5.29).
     */
    private static double gammaQuantile(double shape, double logFactorial, double u) {
        double small = Math.exp((Math.log(u) + logFactorial) / shape);
        return small < SMALL_GAMMA_QUANTILE
                ? small * (1 + small / (shape + 1))
                : GammaDist.inverseF(shape, GAMMA_DIGITS, u);
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
