package dev.lindley.model.internal;

import static dev.lindley.model.internal.Statistic.Moment.MEAN;
import static dev.lindley.model.internal.Statistic.Moment.PEAKEDNESS;
import static dev.lindley.model.internal.Statistic.Moment.STANDARD_DEVIATION;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The grammar of a metric's name: {@code [scope.]quantity[_sd|_pNN]}. This is the one place that takes a name apart.
 *
 * @param local the name without its scope, as it was spelt
 */
public record MetricName(String scope, String local, Quantity quantity, Statistic statistic) implements Serializable {
    private static final String SD = "_sd";
    private static final String VISIT = "_visit";
    private static final String OF_VISIT = "_mean";
    private static final Pattern PERCENTILE = Pattern.compile("(.+)_p(\\d{1,2}(?:\\.\\d+)?|999+)");
    private static final Pattern LEVEL = Pattern.compile("level(0|[1-9]\\d{0,8})_(.+)");
    private static final Pattern BINOMIAL = Pattern.compile("(arrival_)?binomial_moment_(\\d{1,4}(?:_\\d{1,4})*)");

    /** The name of a quantity's mean. */
    public static MetricName of(String scope, Quantity quantity) {
        return new MetricName(scope, quantity.label(), quantity, MEAN);
    }

    /** Any name is valid: one that Lindley does not define is a user's own quantity. */
    public static MetricName parse(String name) {
        // The dot of p99.9 does not end a scope.
        Matcher percentile = PERCENTILE.matcher(name);
        double probability = percentile.matches() ? probability(percentile.group(2)) : 0;
        boolean isQuantile = probability > 0 && probability < 1;
        String front = isQuantile ? percentile.group(1) : name;
        int dot = front.lastIndexOf('.');
        int start = dot > 0 && dot < front.length() - 1 ? dot + 1 : 0;
        String scope = name.substring(0, Math.max(0, start - 1));
        String local = name.substring(start);
        if (isQuantile) {
            return new MetricName(scope, local, ofStem(front.substring(start)), new Statistic.Quantile(probability));
        }
        if (local.equals("peakedness")) {
            return new MetricName(scope, local, Quantity.Standard.NUMBER, PEAKEDNESS);
        }
        if (local.endsWith(SD) && local.length() > SD.length()) {
            return new MetricName(
                    scope, local, ofStem(local.substring(0, local.length() - SD.length())), STANDARD_DEVIATION);
        }
        return new MetricName(scope, local, ofLabel(local), MEAN);
    }

    public String text() {
        return scope.isEmpty() ? local : scope + "." + local;
    }

    public MetricName withScope(String other) {
        return new MetricName(other, local, quantity, statistic);
    }

    public MetricName standardDeviation() {
        return new MetricName(
                scope, stem() + SD, statistic == MEAN ? quantity : new Quantity.Own(local), STANDARD_DEVIATION);
    }

    /** The name of the percentile that {@code digits} spell. */
    public MetricName percentile(String digits) {
        return parse(stem() + "_p" + digits).withScope(scope);
    }

    /** The name to which a statistic's suffix is added. Only the mean of a visit has a suffix of its own. */
    public String stem() {
        return local.endsWith(VISIT + OF_VISIT) ? local.substring(0, local.length() - OF_VISIT.length()) : local;
    }

    /** {@code p999} is short for {@code p99.9}. */
    private static double probability(String digits) {
        return Double.parseDouble(digits.startsWith("999") ? "0." + digits : digits + "e-2");
    }

    private static Quantity ofStem(String stem) {
        return ofLabel(stem.endsWith(VISIT) ? stem + OF_VISIT : stem);
    }

    private static Quantity ofLabel(String label) {
        for (Quantity standard : Quantity.Standard.values()) {
            if (standard.label().equals(label)) {
                return standard;
            }
        }
        return ofLevel(label).or(() -> binomialMoment(label)).orElseGet(() -> new Quantity.Own(label));
    }

    private static Optional<Quantity> ofLevel(String label) {
        Matcher match = LEVEL.matcher(label);
        if (!match.matches()) {
            return Optional.empty();
        }
        return Stream.of(Quantity.OfLevel.Aspect.values())
                .filter(aspect -> aspect.label.equals(match.group(2)))
                .findFirst()
                .map(aspect -> new Quantity.OfLevel(Integer.parseInt(match.group(1)), aspect));
    }

    private static Optional<Quantity> binomialMoment(String label) {
        Matcher match = BINOMIAL.matcher(label);
        if (!match.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Quantity.BinomialMoment(
                Stream.of(match.group(2).split("_", -1)).map(Integer::valueOf).toList(), match.group(1) != null));
    }
}
