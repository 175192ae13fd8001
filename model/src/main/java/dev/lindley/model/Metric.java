package dev.lindley.model;

import dev.lindley.model.internal.MetricName;
import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Quantity.OfLevel;
import dev.lindley.model.internal.Quantity.Standard;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Statistic;
import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A measure, such as {@code Wq}, {@code W_p95} or {@code db.L}. A prefix that ends in a dot (the scope)
 * names a station, a class or both. The name of a mean also names the distribution whose mean it is.
 */
public final class Metric implements Serializable {
    public static final Metric L = of(Standard.NUMBER);
    public static final Metric LQ = of(Standard.WAITING);
    public static final Metric W = of(Standard.STAY);
    public static final Metric WQ = of(Standard.WAIT);
    /** The wait of those who wait. */
    public static final Metric WQ_DELAYED = of(Standard.DELAY);

    public static final Metric L_ARRIVAL = of(Standard.NUMBER_AT_ARRIVAL);
    public static final Metric UTILIZATION = of(Standard.UTILIZATION);
    public static final Metric THROUGHPUT = of(Standard.THROUGHPUT);
    public static final Metric P_EMPTY = of(Standard.EMPTY);
    public static final Metric P_FULL = of(Standard.FULL);
    public static final Metric P_LOSS = of(Standard.LOSS);
    public static final Metric P_WAIT = of(Standard.WAITED);
    public static final Metric P_ABANDON = of(Standard.ABANDONED);
    public static final Metric P_BALK = of(Standard.BALKED);
    public static final Metric PEAKEDNESS = named("peakedness");
    public static final Metric SWITCH_RATE = of(Standard.SWITCH_RATE);
    public static final Metric SWITCH_UP_RATE = of(Standard.SWITCH_UP_RATE);
    public static final Metric SWITCH_DOWN_RATE = of(Standard.SWITCH_DOWN_RATE);
    public static final Metric EFFECTIVE_RATE = of(Standard.EFFECTIVE_RATE);
    public static final Metric EQUIVALENT_RATE = of(Standard.EQUIVALENT_RATE);
    public static final Metric COST = of(Standard.COST);
    /** Arriving customers per unit time, refused ones included. */
    public static final Metric ARRIVAL_RATE = of(Standard.ARRIVAL_RATE);
    /** The service time that arriving customers bring, at normal speed. */
    public static final Metric SERVICE_TIME = of(Standard.SERVICE_TIME);

    /** A percentile, as the mean that names the distribution and a probability. */
    public record Percentile(Metric of, double probability) {}

    private final MetricName parts;
    private final String name;

    private Metric(MetricName parts) {
        this.parts = parts;
        name = parts.text();
    }

    public static Metric named(String name) {
        if (name.isBlank()) {
            throw new BadInputException("a metric needs a name");
        }
        return new Metric(MetricName.parse(name));
    }

    /** The mean of a quantity. It names an internal type, so it is not API. */
    public static Metric of(Quantity quantity) {
        return new Metric(MetricName.of("", quantity));
    }

    public static Metric timeShare(int level) {
        return of(new OfLevel(level, OfLevel.Aspect.TIME_SHARE));
    }

    public static Metric servedShare(int level) {
        return of(new OfLevel(level, OfLevel.Aspect.SERVED_SHARE));
    }

    /** The mean length of one stay at a level of control. */
    public static Metric visit(int level) {
        return of(new OfLevel(level, OfLevel.Aspect.VISIT));
    }

    /** The mean number present while a level of control holds. */
    public static Metric numberAt(int level) {
        return of(new OfLevel(level, OfLevel.Aspect.NUMBER));
    }

    public String name() {
        return name;
    }

    /** The station or class, or the empty string. */
    public String scope() {
        return parts.scope();
    }

    /** What is measured. It names an internal type, so it is not API. */
    public Quantity quantity() {
        return parts.quantity();
    }

    /** How it is summed up. It names an internal type, so it is not API. */
    public Statistic statistic() {
        return parts.statistic();
    }

    /** This metric for one station or class. */
    public Metric in(String scope) {
        if (scope.isEmpty()) {
            return this;
        }
        return new Metric(parts.withScope(scope().isEmpty() ? scope : scope + "." + scope()));
    }

    /** This metric without its scope. */
    public Metric unscoped() {
        return scope().isEmpty() ? this : new Metric(parts.withScope(""));
    }

    /** The mean of the same quantity: {@code db.W} for {@code db.W_p95}, and {@code L} for {@code peakedness}. */
    public Metric mean() {
        return statistic() == Statistic.Moment.MEAN ? this : new Metric(MetricName.of(scope(), quantity()));
    }

    /** The standard deviation that goes with this mean. */
    public Metric sd() {
        return new Metric(parts.standardDeviation());
    }

    /** A percentile that goes with this mean: {@code W.percentile(95)} is {@code W_p95}. */
    public Metric percentile(double percent) {
        Require.that(percent > 0 && percent < 100, "percentile", "must be above 0 and below 100");
        return new Metric(parts.percentile(Text.number(percent, 12)));
    }

    /** What this is a percentile of, if it is one. {@code p999} is short for {@code p99.9}. */
    public Optional<Percentile> asPercentile() {
        return statistic() instanceof Statistic.Quantile quantile
                ? Optional.of(new Percentile(mean(), quantile.probability()))
                : Optional.empty();
    }

    /** The name to which {@code _sd} and {@code _pNN} are added. */
    String stem() {
        return parts.stem();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metric metric && name.equals(metric.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
