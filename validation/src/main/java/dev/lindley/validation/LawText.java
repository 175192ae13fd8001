package dev.lindley.validation;

import static dev.lindley.model.internal.Text.number;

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

/** A law in words, with its letter in Kendall's notation. */
record LawText(String letter, String words) {
    static LawText of(Law law) {
        return law.accept(new Cases());
    }

    private static LawText withMean(String letter, String kind, Law law) {
        return new LawText(letter, kind + " with mean " + number(law.mean()));
    }

    private static final class Cases implements LawVisitor<LawText> {
        @Override
        public LawText exponential(Exponential law) {
            return withMean("M", "exponential", law);
        }

        @Override
        public LawText erlang(Erlang law) {
            return withMean("E" + law.stages(), "Erlang-" + law.stages(), law);
        }

        @Override
        public LawText gamma(Gamma law) {
            return withMean("G", "gamma of shape " + number(law.shape()), law);
        }

        @Override
        public LawText hyperexponential(Hyperexponential law) {
            return withMean("H" + law.rates().size(), "hyperexponential", law);
        }

        @Override
        public LawText phaseType(PhaseType law) {
            return withMean("PH", "phase-type of order " + law.initial().size(), law);
        }

        @Override
        public LawText deterministic(Deterministic law) {
            return new LawText("D", "constant at " + number(law.value()));
        }

        @Override
        public LawText uniform(Uniform law) {
            return new LawText("G", "uniform from " + number(law.min()) + " to " + number(law.max()));
        }

        @Override
        public LawText triangular(Triangular law) {
            return withMean("G", "triangular from " + number(law.min()) + " to " + number(law.max()), law);
        }

        @Override
        public LawText normal(Normal law) {
            return withMean("G", "normal of sigma " + number(law.sigma()), law);
        }

        @Override
        public LawText lognormal(Lognormal law) {
            return withMean("G", "lognormal of cv " + number(law.cv()), law);
        }

        @Override
        public LawText weibull(Weibull law) {
            return withMean("G", "Weibull of cv " + number(law.cv()), law);
        }

        @Override
        public LawText pareto(Pareto law) {
            return withMean("G", "Pareto of shape " + number(law.shape()), law);
        }

        @Override
        public LawText empirical(Empirical law) {
            return withMean("G", "drawn from " + law.values().size() + " observations", law);
        }

        @Override
        public LawText discrete(Discrete law) {
            return withMean("G", "one of " + law.values().size() + " values", law);
        }

        @Override
        public LawText custom(CustomLaw law) {
            return withMean("G", "of a custom law", law);
        }
    }
}
