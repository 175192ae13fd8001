package dev.lindley.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A metric that is defined by others, whoever measures those: a cost, or one of Rao's two summary service rates. */
public final class Derived {
    private final List<Metric> inputs;
    private final ToDoubleFunction<double[]> formula;

    private Derived(List<Metric> inputs, ToDoubleFunction<double[]> formula) {
        this.inputs = inputs;
        this.formula = formula;
    }

    /**
     * The definition of a metric, if it is a derived one. The effective rate is Σ share of time × service rate over the
     * levels; the equivalent rate, λ(1 + L) / L, is that of the M/M/1 queue with the same throughput λ and the same L.
     */
    public static Optional<Derived> of(Model model, Metric metric) {
        if (model instanceof Network network && !metric.scope().isEmpty()) {
            return network.stations().stream()
                    .filter(s -> s.name().equals(metric.scope()))
                    .findFirst()
                    .flatMap(s -> of(s, metric.unscoped()))
                    .map(d -> new Derived(
                            d.inputs.stream().map(m -> m.in(metric.scope())).toList(), d.formula));
        }
        if (metric.name().endsWith("cost")) {
            Map<Metric, Double> prices = new LinkedHashMap<>(model.costs());
            prices.keySet().removeIf(priced -> !metric.equals(Metric.COST) && !metric.equals(kindOfCost(priced)));
            return prices.isEmpty() ? Optional.empty() : Optional.of(weightedSum(prices));
        }
        if (model instanceof Station station && !station.control().isEmpty()) {
            if (metric.equals(Metric.EFFECTIVE_RATE)) {
                Map<Metric, Double> rates = new LinkedHashMap<>();
                for (int level = 0; level <= station.control().size(); level++) {
                    rates.put(Metric.timeShare(level), 1 / station.meanServiceAt(level));
                }
                return Optional.of(weightedSum(rates));
            }
            if (metric.equals(Metric.EQUIVALENT_RATE)) {
                return Optional.of(new Derived(List.of(Metric.THROUGHPUT, Metric.L), x -> x[0] * (1 + x[1]) / x[1]));
            }
        }
        return Optional.empty();
    }

    public List<Metric> inputs() {
        return inputs;
    }

    public double value(ToDoubleFunction<Metric> values) {
        return formula.applyAsDouble(inputs.stream().mapToDouble(values).toArray());
    }

    /** The total, and for a controlled station those of Rao's three costs that have a price. */
    static List<Metric> costs(Model model) {
        boolean controlled =
                model instanceof Station station && !station.control().isEmpty();
        Stream<Metric> parts = model.costs().keySet().stream()
                .filter(priced -> controlled)
                .map(Derived::kindOfCost)
                .distinct();
        return Stream.concat(parts, Stream.of(Metric.COST)).toList();
    }

    private static Metric kindOfCost(Metric priced) {
        String name = priced.unscoped().name();
        boolean operating = name.startsWith("level")
                || name.equals("utilization")
                || name.equals("throughput")
                || name.endsWith("_rate");
        return Metric.named(
                name.startsWith("switch") ? "switching_cost" : operating ? "operating_cost" : "waiting_cost");
    }

    private static Derived weightedSum(Map<Metric, Double> weights) {
        double[] w = weights.values().stream().mapToDouble(x -> x).toArray();
        return new Derived(
                List.copyOf(weights.keySet()),
                x -> IntStream.range(0, w.length).mapToDouble(i -> w[i] * x[i]).sum());
    }
}
