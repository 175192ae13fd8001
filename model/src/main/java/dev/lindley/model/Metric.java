package dev.lindley.model;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of a measure, such as {@code Wq}, {@code W_p95} or {@code db.L}. A prefix that ends in a dot (the scope)
 * names a station, a class or both. The name of a mean also names the distribution whose mean it is.
 */
public final class Metric implements Serializable {
    public static final Metric L = named("L");
    public static final Metric LQ = named("Lq");
    public static final Metric W = named("W");
    public static final Metric WQ = named("Wq");
    /** The wait of those who wait. */
    public static final Metric WQ_DELAYED = named("Wq_delayed");

    public static final Metric L_ARRIVAL = named("L_arrival");
    public static final Metric UTILIZATION = named("utilization");
    public static final Metric THROUGHPUT = named("throughput");
    public static final Metric P_EMPTY = named("p_empty");
    public static final Metric P_FULL = named("p_full");
    public static final Metric P_LOSS = named("p_loss");
    public static final Metric P_WAIT = named("p_wait");
    public static final Metric P_ABANDON = named("p_abandon");
    public static final Metric P_BALK = named("p_balk");
    public static final Metric PEAKEDNESS = named("peakedness");
    public static final Metric SWITCH_RATE = named("switch_rate");
    public static final Metric SWITCH_UP_RATE = named("switch_up_rate");
    public static final Metric SWITCH_DOWN_RATE = named("switch_down_rate");
    public static final Metric EFFECTIVE_RATE = named("effective_rate");
    public static final Metric EQUIVALENT_RATE = named("equivalent_rate");
    public static final Metric COST = named("cost");
    /** Arriving customers per unit time, refused ones included. */
    public static final Metric ARRIVAL_RATE = named("arrival_rate");
    /** The service time that arriving customers bring, at normal speed. */
    public static final Metric SERVICE_TIME = named("service_time");

    private static final Pattern PERCENTILE = Pattern.compile("(.+)_p(\\d{1,2}(?:\\.\\d+)?|999+)");

    /** A percentile, as the mean that names the distribution and a probability. */
    public record Percentile(Metric of, double probability) {}

    private final String name;

    private Metric(String name) {
        this.name = name;
    }

    public static Metric named(String name) {
        if (name.isBlank()) {
            throw new BadInputException("a metric needs a name");
        }
        return new Metric(name);
    }

    public static Metric timeShare(int level) {
        return named("level" + level + "_time_share");
    }

    public static Metric servedShare(int level) {
        return named("level" + level + "_served_share");
    }

    /** The mean length of one stay at a level of control. */
    public static Metric visit(int level) {
        return named("level" + level + "_visit_mean");
    }

    /** The mean number present while a level of control holds. */
    public static Metric numberAt(int level) {
        return named("level" + level + "_L");
    }

    public String name() {
        return name;
    }

    /** This metric for one station or class. */
    public Metric in(String scope) {
        return scope.isEmpty() ? this : named(scope + "." + name);
    }

    /** The standard deviation that goes with this mean. */
    public Metric sd() {
        return named(stem() + "_sd");
    }

    /** A percentile that goes with this mean: {@code W.percentile(95)} is {@code W_p95}. */
    public Metric percentile(double percent) {
        Require.that(percent > 0 && percent < 100, "percentile", "must be above 0 and below 100");
        return named(stem() + "_p" + Text.number(percent, 12));
    }

    /** What this is a percentile of, if it is one. {@code p999} is short for {@code p99.9}. */
    public Optional<Percentile> asPercentile() {
        Matcher match = PERCENTILE.matcher(name);
        if (!match.matches()) {
            return Optional.empty();
        }
        String digits = match.group(2);
        double p = digits.startsWith("999") ? Double.parseDouble("0." + digits) : Double.parseDouble(digits + "e-2");
        String stem = match.group(1);
        return p > 0 && p < 1
                ? Optional.of(new Percentile(named(stem.endsWith("_visit") ? stem + "_mean" : stem), p))
                : Optional.empty();
    }

    /** The station or class, or the empty string. */
    public String scope() {
        int dot = asPercentile().map(p -> p.of().name).orElse(name).lastIndexOf('.');
        return name.substring(0, Math.max(dot, 0));
    }

    /** This metric without its scope. */
    public Metric unscoped() {
        return scope().isEmpty() ? this : named(name.substring(scope().length() + 1));
    }

    private String stem() {
        return name.endsWith("_visit_mean") ? name.substring(0, name.length() - "_mean".length()) : name;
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
