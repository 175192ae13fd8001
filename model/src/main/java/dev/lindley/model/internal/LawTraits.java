package dev.lindley.model.internal;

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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What can be read off a law's description without any mathematics, so that nobody needs to ask for its class.
 *
 * @param type its name in a model file
 * @param stages the number of its Erlang stages: 1 for the exponential law under any name, and 0 if it is not Erlang
 * @param atoms its values with their probabilities, if it is known to take only finitely many
 * @param tailIndex the moments of this order and above are infinite; infinite if every moment exists
 */
public record LawTraits(String type, int stages, Optional<Discrete> atoms, double tailIndex) {
    private static final double EVERY_MOMENT = Double.POSITIVE_INFINITY;

    public static LawTraits of(Law law) {
        return law.accept(new Cases());
    }

    /** The value, if the law has only one. */
    public OptionalDouble constant() {
        return atoms.filter(law -> law.values().size() == 1).stream()
                .mapToDouble(law -> law.values().get(0))
                .findFirst();
    }

    /** Whether E[X^order] is finite. */
    public boolean hasMoment(double order) {
        return order < tailIndex;
    }

    private static final class Cases implements LawVisitor<LawTraits> {
        @Override
        public LawTraits exponential(Exponential law) {
            return smooth("exponential", law);
        }

        @Override
        public LawTraits erlang(Erlang law) {
            return new LawTraits("erlang", law.stages(), Optional.empty(), EVERY_MOMENT);
        }

        @Override
        public LawTraits gamma(Gamma law) {
            return smooth("gamma", law);
        }

        @Override
        public LawTraits hyperexponential(Hyperexponential law) {
            return smooth("hyperexponential", law);
        }

        @Override
        public LawTraits phaseType(PhaseType law) {
            return smooth("phase-type", law);
        }

        @Override
        public LawTraits deterministic(Deterministic law) {
            return finite("deterministic", new Discrete(List.of(law.value()), List.of(1.0)));
        }

        @Override
        public LawTraits uniform(Uniform law) {
            return smooth("uniform", law);
        }

        @Override
        public LawTraits triangular(Triangular law) {
            return smooth("triangular", law);
        }

        @Override
        public LawTraits normal(Normal law) {
            return smooth("normal", law);
        }

        @Override
        public LawTraits lognormal(Lognormal law) {
            return smooth("lognormal", law);
        }

        @Override
        public LawTraits weibull(Weibull law) {
            return smooth("weibull", law);
        }

        @Override
        public LawTraits pareto(Pareto law) {
            return new LawTraits("pareto", 0, Optional.empty(), law.shape());
        }

        @Override
        public LawTraits empirical(Empirical law) {
            Map<Double, Long> counts =
                    law.values().stream().collect(Collectors.groupingBy(value -> value, Collectors.counting()));
            double all = law.values().size();
            return finite(
                    "empirical",
                    new Discrete(
                            List.copyOf(counts.keySet()),
                            counts.values().stream()
                                    .map(count -> (double) count / all)
                                    .toList()));
        }

        @Override
        public LawTraits discrete(Discrete law) {
            return finite("discrete", law);
        }

        @Override
        public LawTraits custom(CustomLaw law) {
            // It states three moments; nothing is known against the higher ones.
            double tailIndex = IntStream.rangeClosed(1, 3)
                    .filter(order -> law.moment(order) == Double.POSITIVE_INFINITY)
                    .asDoubleStream()
                    .findFirst()
                    .orElse(EVERY_MOMENT);
            return new LawTraits("custom", 0, Optional.empty(), tailIndex);
        }

        /** A law with a density and every moment. */
        private static LawTraits smooth(String type, Law law) {
            return new LawTraits(type, law.exponentialRate().isPresent() ? 1 : 0, Optional.empty(), EVERY_MOMENT);
        }

        private static LawTraits finite(String type, Discrete atoms) {
            return new LawTraits(type, 0, Optional.of(atoms), EVERY_MOMENT);
        }
    }
}
