package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Metrics in plain words, and numbers with as many digits as they deserve. */
final class Wording {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("L", "number in system"),
            Map.entry("Lq", "number waiting"),
            Map.entry("W", "time in system"),
            Map.entry("Wq", "wait"),
            Map.entry("Wq_delayed", "wait of those who wait"),
            Map.entry("L_arrival", "number found on arrival"),
            Map.entry("service_time", "service time"),
            Map.entry("utilization", "share of servers busy"),
            Map.entry("throughput", "completions per unit time"),
            Map.entry("arrival_rate", "arrivals per unit time"),
            Map.entry("p_empty", "share of time empty"),
            Map.entry("p_full", "share of time full"),
            Map.entry("p_loss", "share refused"),
            Map.entry("p_wait", "share who wait"),
            Map.entry("p_abandon", "share who abandon"),
            Map.entry("p_balk", "share who balk"),
            Map.entry("peakedness", "variance / mean of the number"),
            Map.entry("switch_rate", "level changes per unit time"),
            Map.entry("switch_up_rate", "rises per unit time"),
            Map.entry("switch_down_rate", "falls per unit time"),
            Map.entry("effective_rate", "time-average service rate"),
            Map.entry("equivalent_rate", "rate of the M/M/1 with this L"),
            Map.entry("cost", "total cost"),
            Map.entry("p_loss_wilkinson", "share refused, if holding were exponential"),
            Map.entry("littles_law", "L / (admitted rate x W)"),
            Map.entry("flow_balance", "completions / admitted who stay"),
            Map.entry("time_share", "share of time at"),
            Map.entry("served_share", "share served at"),
            Map.entry("visit_mean", "one stay at"));

    private Wording() {}

    static String label(Metric metric) {
        String name = metric.unscoped().name();
        Optional<Metric.Percentile> percentile = metric.asPercentile();
        if (percentile.isPresent()) {
            return Text.percent(percentile.get().probability()) + " point of "
                    + label(percentile.get().of());
        }
        if (name.endsWith("_sd")) {
            return "sd of "
                    + label(Metric.named(
                            name.substring(0, name.length() - 3) + (name.endsWith("_visit_sd") ? "_mean" : "")));
        }
        if (name.startsWith("level") && name.indexOf('_') > 0) {
            String rest = name.substring(name.indexOf('_') + 1);
            return rest.endsWith("rate")
                    ? ""
                    : (rest.equals("L") ? "number in system at" : LABELS.getOrDefault(rest, "")) + " level "
                            + name.substring("level".length(), name.indexOf('_'));
        }
        return LABELS.getOrDefault(name, "");
    }

    static String number(double value) {
        return Double.isNaN(value) ? "-" : Text.number(value);
    }

    /** A number to the second digit of the interval's half-width, trailing zeros kept. */
    static String number(double value, Interval by) {
        double width = by.halfWidth();
        if (!Double.isFinite(value) || value == 0 || !(width > 0 && Double.isFinite(width))) {
            return number(value);
        }
        int magnitude = (int) Math.floor(Math.log10(Math.abs(value)));
        int digits = Math.max(2, Math.min(7, magnitude - (int) Math.floor(Math.log10(width)) + 2));
        return magnitude < -5 || magnitude > 11
                ? Text.number(value, digits)
                : BigDecimal.valueOf(value)
                        .setScale(Math.max(0, digits - 1 - magnitude), RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    static String value(Interval i) {
        return number(i.value(), i);
    }

    static String range(Interval i) {
        return i.low() == i.high() ? "" : "[" + number(i.low(), i) + ", " + number(i.high(), i) + "]";
    }

    static String signedPercent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%+.2f%%", 100 * share) : "";
    }

    static String plural(long count, String noun) {
        return Text.count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
