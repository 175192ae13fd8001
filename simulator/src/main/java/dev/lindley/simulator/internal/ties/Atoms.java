package dev.lindley.simulator.internal.ties;

import dev.lindley.model.Arrivals;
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
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Normal;
import dev.lindley.model.Overflow;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.LawVisitor;
import java.util.List;

/** An atom is a value that a law takes with a probability above zero. Only durations with atoms can add up alike. */
public final class Atoms {
    private Atoms() {}

    /** True also of a custom law, of which nothing is known. */
    public static boolean arePossibleIn(Law law) {
        return law.accept(new OfLaw());
    }

    /** The laws of a process's gaps, apart from exponential phases. An overflow has no gaps of its own. */
    public static List<Law> gapLaws(Arrivals arrivals) {
        return arrivals.accept(new GapLaws());
    }

    private static final class OfLaw implements LawVisitor<Boolean> {
        @Override
        public Boolean exponential(Exponential law) {
            return false;
        }

        @Override
        public Boolean erlang(Erlang law) {
            return false;
        }

        @Override
        public Boolean gamma(Gamma law) {
            return false;
        }

        @Override
        public Boolean hyperexponential(Hyperexponential law) {
            return false;
        }

        @Override
        public Boolean phaseType(PhaseType law) {
            return false;
        }

        @Override
        public Boolean deterministic(Deterministic law) {
            return true;
        }

        @Override
        public Boolean uniform(Uniform law) {
            return false;
        }

        @Override
        public Boolean triangular(Triangular law) {
            return false;
        }

        @Override
        public Boolean normal(Normal law) {
            return false;
        }

        @Override
        public Boolean lognormal(Lognormal law) {
            return false;
        }

        @Override
        public Boolean weibull(Weibull law) {
            return false;
        }

        @Override
        public Boolean pareto(Pareto law) {
            return false;
        }

        @Override
        public Boolean empirical(Empirical law) {
            return true;
        }

        @Override
        public Boolean discrete(Discrete law) {
            return true;
        }

        @Override
        public Boolean custom(CustomLaw law) {
            return true;
        }
    }

    private static final class GapLaws implements ArrivalsVisitor<List<Law>> {
        @Override
        public List<Law> poisson(Poisson process) {
            return List.of();
        }

        @Override
        public List<Law> renewal(Renewal process) {
            return List.of(process.gap());
        }

        @Override
        public List<Law> markovian(MarkovianArrivals process) {
            return List.of();
        }

        @Override
        public List<Law> markovRenewal(MarkovRenewal process) {
            return process.transitions().stream()
                    .map(MarkovRenewal.Transition::time)
                    .toList();
        }

        @Override
        public List<Law> overflow(Overflow process) {
            return List.of();
        }
    }
}
