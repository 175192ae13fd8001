package dev.lindley.analytic.solution;

import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.solution.internal.Guard;
import dev.lindley.analytic.solution.internal.Setback;
import dev.lindley.model.Derived;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A model's steady state. Each metric and distribution is computed when it is first asked for. */
public final class Solution {
    private final Model model;
    private final String method;
    private final boolean exact;
    private final Map<Metric, Supplier<Double>> values;
    private final Map<Metric, Supplier<Distribution>> distributions;
    private final Function<Metric, OptionalDouble> others;
    private final List<Metric> extras;

    /** The means and standard deviations that are read off a distribution. */
    private final Set<Metric> readOff;

    private final Optional<Guard> guard;
    private final List<Setback> setbacks;

    private Solution(Builder builder) {
        model = builder.model;
        method = builder.method;
        exact = builder.exact;
        values = new LinkedHashMap<>(builder.values);
        distributions = new LinkedHashMap<>(builder.distributions);
        others = builder.others;
        extras = List.copyOf(builder.extras);
        readOff = Set.copyOf(builder.readOff);
        guard = Optional.empty();
        setbacks = List.of();
    }

    private Solution(
            Solution original,
            Map<Metric, Supplier<Distribution>> distributions,
            Optional<Guard> guard,
            List<Setback> setbacks) {
        model = original.model;
        method = original.method;
        exact = original.exact;
        values = original.values;
        others = original.others;
        extras = original.extras;
        readOff = original.readOff;
        this.distributions = distributions;
        this.guard = guard;
        this.setbacks = List.copyOf(setbacks);
    }

    public static Builder builder(Model model, String method) {
        return new Builder(model, method);
    }

    public Model model() {
        return model;
    }

    /** The method, in words. */
    public String method() {
        return method;
    }

    /** False if the method is an approximation. */
    public boolean isExact() {
        return exact;
    }

    /**
     * The value of a metric.
     *
     * @throws NoAnswerException if the method does not give it; of the kind {@code INFINITE}, with the cause, if the true
     *     value is infinite
     */
    public double get(Metric metric) {
        double value = compute(metric);
        if (!Double.isFinite(value)) {
            throw new NoAnswerException(
                    NOT_A_NUMBER, metric + " is infinite, undefined or too large for a double in this model");
        }
        guard.ifPresent(present -> present.check(metric, value));
        return value;
    }

    /** The model's default metrics that this method has a formula for, and the method's own. One may still be past a limit. */
    public List<Metric> metrics() {
        return Stream.concat(Metrics.defaults(model).stream().filter(this::gives), extras.stream())
                .toList();
    }

    /** Every metric that was given a value, and those of {@link Metrics#all} that follow from them or from the family. */
    public List<Metric> allMetrics() {
        Stream<Metric> listed = Metrics.all(model).stream()
                .filter(metric -> gives(metric)
                        || (metric.asPercentile().isEmpty()
                                && others.apply(metric).isPresent()));
        return Stream.concat(listed, values.keySet().stream()).distinct().toList();
    }

    /** The quantities with a whole distribution, each named by its mean. */
    public List<Metric> distributions() {
        return List.copyOf(distributions.keySet());
    }

    /** The distribution whose mean is this metric: {@code L} for the number present, {@code Wq} for the wait. */
    public Distribution distribution(Metric of) {
        Supplier<Distribution> distribution = distributions.get(of);
        if (distribution == null) {
            throw missing("the distribution of " + of);
        }
        return distribution.get();
    }

    /** Whether the method has a formula for a metric, open-ended families aside. */
    public boolean gives(Metric metric) {
        return values.containsKey(metric)
                || metric.asPercentile()
                        .filter(p -> distributions.containsKey(p.of()))
                        .isPresent()
                || Derived.of(model, metric)
                        .filter(d -> d.inputs().stream().allMatch(this::gives))
                        .isPresent();
    }

    /** This solution, with each result shown to a guard first. It names an internal type, so it is not API. */
    public Solution guardedBy(Guard checker) {
        Map<Metric, Supplier<Distribution>> checked = new LinkedHashMap<>();
        distributions.forEach((mean, source) -> checked.put(mean, Lazy.of(() -> {
            Distribution distribution = source.get();
            checker.check(mean, distribution);
            return distribution;
        })));
        return new Solution(this, checked, Optional.of(checker), setbacks);
    }

    /** This solution, found after other methods had failed. It names an internal type, so it is not API. */
    public Solution after(List<Setback> failed) {
        return new Solution(this, distributions, guard, failed);
    }

    /** The better methods that were tried in vain. It names an internal type, so it is not API. */
    public List<Setback> setbacks() {
        return setbacks;
    }

    private double compute(Metric metric) {
        if (readOff.contains(metric) && distributions.containsKey(metric.mean())) {
            // The guard must have seen a distribution before its moments are given out.
            distribution(metric.mean());
        }
        Supplier<Double> value = values.get(metric);
        if (value != null) {
            return value.get();
        }
        Optional<Metric.Percentile> percentile = metric.asPercentile();
        if (percentile.isPresent()) {
            return distribution(percentile.get().of()).quantile(percentile.get().probability());
        }
        return Derived.of(model, metric)
                .map(definition -> derive(metric, definition))
                .orElseGet(() -> others.apply(metric).orElseThrow(() -> missing(metric.name())));
    }

    /** An infinite input makes a cost infinite if its price is above zero, and leaves it alone if it is free. */
    private double derive(Metric metric, Derived definition) {
        Map<Metric, NoAnswerException> infinite = new LinkedHashMap<>();
        ToDoubleFunction<Metric> finitePart = input -> {
            try {
                return get(input);
            } catch (NoAnswerException none) {
                if (none.kind() != INFINITE) {
                    throw none;
                }
                infinite.put(input, none);
                return 0;
            }
        };
        double value = definition.value(finitePart);
        infinite.keySet().removeIf(input -> price(input) == 0);
        if (infinite.isEmpty()) {
            return value;
        }
        NoAnswerException first = infinite.values().iterator().next();
        NoAnswerException refusal = infinite.keySet().stream().allMatch(input -> price(input) > 0)
                ? new NoAnswerException(INFINITE, metric + " is infinite, since " + first.getMessage())
                : new NoAnswerException(
                        NOT_A_NUMBER, metric + " has a negative price on an infinite quantity: " + first.getMessage());
        refusal.initCause(first.getCause());
        throw refusal;
    }

    /** The derived metrics other than costs rise with their inputs too. */
    private double price(Metric input) {
        return model.costs().getOrDefault(input, 1.0);
    }

    private NoAnswerException missing(String what) {
        return new NoAnswerException(
                UNSUPPORTED, "the method (" + method + ") does not give " + what + "; try simulate");
    }

    /** Collects a solution. What is given first for a metric stands. */
    public static final class Builder {
        private final Model model;
        private final String method;
        private final Map<Metric, Supplier<Double>> values = new LinkedHashMap<>();
        private final Map<Metric, Supplier<Distribution>> distributions = new LinkedHashMap<>();
        private final List<Metric> extras = new ArrayList<>();
        private final Set<Metric> readOff = new HashSet<>();
        private Function<Metric, OptionalDouble> others = metric -> OptionalDouble.empty();
        private boolean exact = true;

        private Builder(Model model, String method) {
            this.model = model;
            this.method = method;
        }

        public Builder approximate() {
            exact = false;
            return this;
        }

        public Builder value(Metric metric, double value) {
            return value(metric, () -> value);
        }

        public Builder value(Metric metric, DoubleSupplier value) {
            values.putIfAbsent(metric, Lazy.of(value::getAsDouble));
            return this;
        }

        /** A figure of the method's own, to be shown with the default metrics. */
        public Builder extra(Metric metric, double value) {
            extras.add(metric);
            return value(metric, value);
        }

        /** A mean and its standard deviation. */
        public Builder moments(Metric mean, Supplier<Moments> moments) {
            Supplier<Moments> once = Lazy.of(moments);
            return value(mean, () -> once.get().mean())
                    .value(mean.sd(), () -> once.get().sd());
        }

        /** A whole distribution, which also gives the mean, the standard deviation and every percentile. */
        public Builder distribution(Metric mean, Supplier<? extends Distribution> distribution) {
            Supplier<Distribution> once = Lazy.of(distribution::get);
            distributions.putIfAbsent(mean, once);
            Stream.of(mean, mean.sd())
                    .filter(metric -> !values.containsKey(metric))
                    .forEach(readOff::add);
            return moments(mean, () -> once.get().moments());
        }

        /** An open-ended family of metrics, such as moments of any order. */
        public Builder family(Function<Metric, OptionalDouble> family) {
            others = family;
            return this;
        }

        /** Takes over what another solution gives, under the names that {@code rename} returns; empty drops a metric. */
        public Builder include(Solution other, Function<Metric, Optional<Metric>> rename) {
            other.readOff.forEach(metric -> rename.apply(metric)
                    .filter(name -> !values.containsKey(name))
                    .ifPresent(readOff::add));
            other.values.forEach(
                    (metric, value) -> rename.apply(metric).ifPresent(name -> values.putIfAbsent(name, value)));
            other.distributions.forEach((metric, distribution) -> {
                if (rename.apply(metric.sd()).isPresent()) {
                    rename.apply(metric).ifPresent(name -> distributions.putIfAbsent(name, distribution));
                }
            });
            exact &= other.exact;
            return this;
        }

        public Solution build() {
            return new Solution(this);
        }
    }
}
