package dev.lindley.model;

import static dev.lindley.model.internal.Quantity.Standard.OPERATING_COST;
import static dev.lindley.model.internal.Quantity.Standard.SWITCHING_COST;
import static dev.lindley.model.internal.Quantity.Standard.WAITING_COST;

import dev.lindley.model.internal.Quantity;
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
        if (metric.quantity().dimension() == Quantity.Dimension.COST
                && metric.equals(metric.mean().unscoped())) {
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

    /** Switching pays for changes of level, operating for the servers' work, and waiting for what befalls customers. */
    private static Metric kindOfCost(Metric priced) {
        Quantity quantity = priced.quantity();
        if (quantity instanceof Quantity.OfLevel ofLevel) {
            return Metric.of(
                    switch (ofLevel.aspect()) {
                        case TIME_SHARE, SERVED_SHARE, VISIT -> OPERATING_COST;
                        case NUMBER -> WAITING_COST;
                    });
        }
        // The other quantities that a model has are moments of the number present.
        return Metric.of(quantity instanceof Quantity.Standard standard ? kindOfCost(standard) : WAITING_COST);
    }

    private static Quantity kindOfCost(Quantity.Standard priced) {
        return switch (priced) {
            case SWITCH_RATE, SWITCH_UP_RATE, SWITCH_DOWN_RATE -> SWITCHING_COST;
            case UTILIZATION,
                    THROUGHPUT,
                    ARRIVAL_RATE,
                    EFFECTIVE_RATE,
                    EQUIVALENT_RATE,
                    EQUIVALENT_TRUNKS,
                    EQUIVALENT_LOAD -> OPERATING_COST;
            case NUMBER,
                    WAITING,
                    NUMBER_AT_ARRIVAL,
                    STAY,
                    WAIT,
                    DELAY,
                    SERVICE_TIME,
                    EMPTY,
                    FULL,
                    LOSS,
                    WAITED,
                    ABANDONED,
                    BALKED,
                    WILKINSON_LOSS -> WAITING_COST;
            case COST, OPERATING_COST, SWITCHING_COST, WAITING_COST ->
                throw new IllegalStateException("no model puts a price on a cost");
        };
    }

    private static Derived weightedSum(Map<Metric, Double> weights) {
        double[] w = weights.values().stream().mapToDouble(x -> x).toArray();
        return new Derived(
                List.copyOf(weights.keySet()),
                x -> IntStream.range(0, w.length).mapToDouble(i -> w[i] * x[i]).sum());
    }
}
