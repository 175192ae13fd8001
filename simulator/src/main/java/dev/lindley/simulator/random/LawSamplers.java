package dev.lindley.simulator.random;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.RandomStream;

/** Samplers for the laws: ziggurat and rejection on the default stream, inversion on any other. */
final class LawSamplers {
    private LawSamplers() {}

    static Sampler of(Law law, RandomStream stream) {
        if (law.exponentialRate().isPresent()) {
            return exponential(law.mean(), stream);
        }
        if (law instanceof Erlang erlang) {
            return gamma(erlang.stages(), law.mean(), stream);
        }
        if (law instanceof Gamma gamma) {
            return gamma(gamma.shape(), law.mean(), stream);
        }
        if (law instanceof Hyperexponential mixture) {
            return hyperexponential(mixture, stream);
        }
        if (law instanceof PhaseType phases) {
            return ProcessSamplers.phaseType(phases, stream);
        }
        if (law instanceof Deterministic constant) {
            return constant::value;
        }
        if (law instanceof Uniform range) {
            return () -> range.min() + (range.max() - range.min()) * stream.nextDouble();
        }
        if (law instanceof Lognormal lognormal) {
            return lognormal(lognormal.logMean(), lognormal.logSd(), stream);
        }
        if (law instanceof Weibull weibull) {
            return weibull(weibull.scale(), 1 / weibull.shape(), stream);
        }
        if (law instanceof Empirical empirical) {
            double[] values = empirical.values().stream().mapToDouble(x -> x).toArray();
            return () -> values[stream.nextInt(0, values.length - 1)];
        }
        CustomLaw custom = (CustomLaw) law;
        return () -> Require.nonNegative("a custom law's quantile", custom.quantile(stream.nextDouble()));
    }

    static Sampler exponential(double mean, RandomStream stream) {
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

    private static Sampler gamma(double shape, double mean, RandomStream stream) {
        if (stream instanceof XoshiroStream fast) {
            return AhrensDieterMarsagliaTsangGammaSampler.of(fast.bits, shape, mean / shape)::sample;
        }
        GammaDist law = new GammaDist(shape, shape / mean, 12);
        return () -> law.inverseF(stream.nextDouble());
    }

    private static Sampler hyperexponential(Hyperexponential law, RandomStream stream) {
        Choice phase = Choice.of(law.probabilities());
        double[] means = law.rates().stream().mapToDouble(rate -> 1 / rate).toArray();
        Sampler unit = exponential(1, stream);
        return () -> means[phase.next(stream)] * unit.next();
    }

    private static Sampler lognormal(double logMean, double logSd, RandomStream stream) {
        Sampler normal = stream instanceof XoshiroStream fast
                ? ZigguratSampler.NormalizedGaussian.of(fast.bits)::sample
                : () -> NormalDist.inverseF01(stream.nextDouble());
        return () -> Math.exp(logMean + logSd * normal.next());
    }

    private static Sampler weibull(double scale, double power, RandomStream stream) {
        Sampler unit = exponential(1, stream);
        return () -> scale * Math.pow(unit.next(), power);
    }
}
