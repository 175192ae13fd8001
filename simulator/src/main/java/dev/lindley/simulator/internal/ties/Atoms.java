package dev.lindley.simulator.internal.ties;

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

/**
 * The values that a law takes with a probability above zero. Only durations with such atoms can add up alike. Every
 * replication asks for them, so they are read off in constant time.
 *
 * @param possible false if the law is known to have a density
 * @param values all that the law can take, in rising order and perhaps with repeats; empty unless they are known
 */
public record Atoms(boolean possible, List<Double> values) {
    private static final Atoms NONE = new Atoms(false, List.of());
    private static final Atoms UNKNOWN = new Atoms(true, List.of());

    public static Atoms of(Law law) {
        return law.accept(new OfLaw());
    }

    public static boolean arePossibleIn(Law law) {
        return of(law).possible();
    }

    /** Whether the law is known to have a single value. */
    public boolean isConstant() {
        return !values.isEmpty() && values.get(0).equals(values.get(values.size() - 1));
    }

    private static final class OfLaw implements LawVisitor<Atoms> {
        @Override
        public Atoms exponential(Exponential law) {
            return NONE;
        }

        @Override
        public Atoms erlang(Erlang law) {
            return NONE;
        }

        @Override
        public Atoms gamma(Gamma law) {
            return NONE;
        }

        @Override
        public Atoms hyperexponential(Hyperexponential law) {
            return NONE;
        }

        @Override
        public Atoms phaseType(PhaseType law) {
            return NONE;
        }

        @Override
        public Atoms deterministic(Deterministic law) {
            return new Atoms(true, List.of(law.value()));
        }

        @Override
        public Atoms uniform(Uniform law) {
            return NONE;
        }

        @Override
        public Atoms triangular(Triangular law) {
            return NONE;
        }

        @Override
        public Atoms normal(Normal law) {
            return NONE;
        }

        @Override
        public Atoms lognormal(Lognormal law) {
            return NONE;
        }

        @Override
        public Atoms weibull(Weibull law) {
            return NONE;
        }

        @Override
        public Atoms pareto(Pareto law) {
            return NONE;
        }

        @Override
        public Atoms empirical(Empirical law) {
            return new Atoms(true, law.values());
        }

        @Override
        public Atoms discrete(Discrete law) {
            return new Atoms(true, law.values());
        }

        @Override
        public Atoms custom(CustomLaw law) {
            return UNKNOWN;
        }
    }
}
