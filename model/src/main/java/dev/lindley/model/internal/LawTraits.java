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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What can be read off a law's description without any mathematics, so that nobody needs to ask for its class. Reading
 * them takes constant time; only {@link #atoms} and a custom law's {@link #tailIndex} cost more, and only when asked for.
 */
public final class LawTraits {
    private static final double EVERY_MOMENT = Double.POSITIVE_INFINITY;

    /** The values that a law can take. */
    private sealed interface Support {}

    private record Continuous(int stages, double tailIndex) implements Support {}

    private record Finite(List<Double> values, Supplier<Discrete> atoms) implements Support {}

    private record Unknown(CustomLaw law) implements Support {}

    private final String type;
    private final Support support;

    private LawTraits(String type, Support support) {
        this.type = type;
        this.support = support;
    }

    public static LawTraits of(Law law) {
        return law.accept(new Cases());
    }

    /** Its name in a model file. */
    public String type() {
        return type;
    }

    /** The number of its Erlang stages: 1 for the exponential law under any name, and 0 if it is not Erlang. */
    public int stages() {
        return support instanceof Continuous continuous ? continuous.stages() : 0;
    }

    /** Whether it is known to have a density. */
    public boolean hasDensity() {
        return support instanceof Continuous;
    }

    /** All that it can take, in rising order and perhaps with repeats; empty unless they are known to be finitely many. */
    public List<Double> values() {
        return support instanceof Finite finite ? finite.values() : List.of();
    }

    /** Those values, each once with its probability. An empirical law's are regrouped on every call. */
    public Optional<Discrete> atoms() {
        return support instanceof Finite finite ? Optional.of(finite.atoms().get()) : Optional.empty();
    }

    /** The value, if the law has only one. */
    public OptionalDouble constant() {
        List<Double> values = values();
        if (values.isEmpty()) {
            return OptionalDouble.empty();
        }
        double greatest = values.get(values.size() - 1);
        return values.get(0) < greatest ? OptionalDouble.empty() : OptionalDouble.of(greatest);
    }

    /** The moments of this order and above are infinite; infinite if none is known to be. */
    public double tailIndex() {
        if (support instanceof Unknown custom) {
            return IntStream.rangeClosed(1, 3)
                    .filter(order -> statesInfinite(custom.law(), order))
                    .asDoubleStream()
                    .findFirst()
                    .orElse(EVERY_MOMENT);
        }
        return support instanceof Continuous continuous ? continuous.tailIndex() : EVERY_MOMENT;
    }

    /** Whether E[X^order] is finite, as far as is known. */
    public boolean hasMoment(double order) {
        return order < tailIndex();
    }

    /** A custom law may decline to give a moment. That stops only the methods that need its value. */
    private static boolean statesInfinite(CustomLaw law, int order) {
        try {
            return law.moment(order) == Double.POSITIVE_INFINITY;
        } catch (RuntimeException notStated) {
            return false;
        }
    }

    private static final class Cases implements LawVisitor<LawTraits> {
        @Override
        public LawTraits exponential(Exponential law) {
            return smooth("exponential", law);
        }

        @Override
        public LawTraits erlang(Erlang law) {
            return new LawTraits("erlang", new Continuous(law.stages(), EVERY_MOMENT));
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
            return new LawTraits("deterministic", new Finite(List.of(law.value()), () -> evenly(List.of(law.value()))));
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
            return new LawTraits("pareto", new Continuous(0, law.shape()));
        }

        @Override
        public LawTraits empirical(Empirical law) {
            return new LawTraits("empirical", new Finite(law.values(), () -> evenly(law.values())));
        }

        @Override
        public LawTraits discrete(Discrete law) {
            return new LawTraits("discrete", new Finite(law.values(), () -> law));
        }

        @Override
        public LawTraits custom(CustomLaw law) {
            return new LawTraits("custom", new Unknown(law));
        }

        /** A law with a density and every moment. */
        private static LawTraits smooth(String type, Law law) {
            return new LawTraits(type, new Continuous(law.exponentialRate().isPresent() ? 1 : 0, EVERY_MOMENT));
        }

        private static Discrete evenly(List<Double> values) {
            Map<Double, Long> counts = values.stream()
                    .collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
            return new Discrete(
                    List.copyOf(counts.keySet()),
                    counts.values().stream()
                            .map(count -> (double) count / values.size())
                            .toList());
        }
    }
}
