package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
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
import java.util.List;

/** Moments and distribution functions of the laws. Each family has a class of its own, and a case here. */
public final class Laws {
    private Laws() {}

    /** E[X^order], for orders 1 to 3; infinite where it does not exist. */
    public static double moment(Law law, int order) {
        return of(law).moment(order);
    }

    /** The mean and the standard deviation, which may be infinite. */
    public static Moments moments(Law law) {
        return of(law).moments();
    }

    public static Distribution distribution(Law law) {
        return of(law);
    }

    static LawDistribution of(Law law) {
        return law.exponentialRate().isPresent() ? new GammaDistribution(1, law.mean()) : law.accept(new Families());
    }

    private static final class Families implements LawVisitor<LawDistribution> {
        @Override
        public LawDistribution exponential(Exponential law) {
            return new GammaDistribution(1, law.mean());
        }

        @Override
        public LawDistribution erlang(Erlang law) {
            return new GammaDistribution(law.stages(), law.mean());
        }

        @Override
        public LawDistribution gamma(Gamma law) {
            return new GammaDistribution(law.shape(), law.mean());
        }

        @Override
        public LawDistribution hyperexponential(Hyperexponential law) {
            return new HyperexponentialDistribution(law);
        }

        @Override
        public LawDistribution phaseType(PhaseType law) {
            return new PhaseTypeDistribution(PhaseLaw.of(law).orElseThrow());
        }

        @Override
        public LawDistribution deterministic(Deterministic law) {
            return new DiscreteDistribution(List.of(law.value()));
        }

        @Override
        public LawDistribution uniform(Uniform law) {
            return new UniformDistribution(law.min(), law.max());
        }

        @Override
        public LawDistribution triangular(Triangular law) {
            return new TriangularDistribution(law.min(), law.mode(), law.max());
        }

        @Override
        public LawDistribution normal(Normal law) {
            return new NormalDistribution(law);
        }

        @Override
        public LawDistribution lognormal(Lognormal law) {
            return new LognormalDistribution(law);
        }

        @Override
        public LawDistribution weibull(Weibull law) {
            return new WeibullDistribution(law);
        }

        @Override
        public LawDistribution pareto(Pareto law) {
            return new ParetoDistribution(law);
        }

        @Override
        public LawDistribution empirical(Empirical law) {
            return new DiscreteDistribution(law.values());
        }

        @Override
        public LawDistribution discrete(Discrete law) {
            return new DiscreteDistribution(law);
        }

        @Override
        public LawDistribution custom(CustomLaw law) {
            return new CustomDistribution(law);
        }
    }
}
