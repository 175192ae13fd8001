package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Statistic;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Results;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;

/** Metrics in plain words, and numbers with as many digits as they deserve. */
final class Wording {
    private Wording() {}

    /** Empty where the name says it all. */
    static String label(Metric metric) {
        String quantity = label(metric.quantity());
        if (metric.statistic() instanceof Statistic.Quantile quantile) {
            return Text.percent(quantile.probability()) + " point of " + quantity;
        }
        return switch ((Statistic.Moment) metric.statistic()) {
            case MEAN -> quantity;
            case STANDARD_DEVIATION -> "sd of " + quantity;
            case PEAKEDNESS -> "variance / mean of the number";
        };
    }

    private static String label(Quantity quantity) {
        if (quantity instanceof Quantity.OfLevel level) {
            return label(level.aspect()) + " at level " + level.level();
        }
        return quantity instanceof Quantity.Standard standard ? label(standard) : "";
    }

    private static String label(Quantity.OfLevel.Aspect aspect) {
        return switch (aspect) {
            case TIME_SHARE -> "share of time";
            case SERVED_SHARE -> "share served";
            case VISIT -> "one stay";
            case NUMBER -> "number in system";
        };
    }

    private static String label(Quantity.Standard quantity) {
        return switch (quantity) {
            case NUMBER -> "number in system";
            case WAITING -> "number waiting";
            case NUMBER_AT_ARRIVAL -> "number found on arrival";
            case STAY -> "time in system";
            case WAIT -> "wait";
            case DELAY -> "wait of those who wait";
            case SERVICE_TIME -> "service time";
            case UTILIZATION -> "share of servers busy";
            case EMPTY -> "share of time empty";
            case FULL -> "share of time full";
            case LOSS -> "share refused";
            case WAITED -> "share who wait";
            case ABANDONED -> "share who abandon";
            case BALKED -> "share who balk";
            case THROUGHPUT -> "completions per unit time";
            case ARRIVAL_RATE -> "arrivals per unit time";
            case SWITCH_RATE -> "level changes per unit time";
            case SWITCH_UP_RATE -> "rises per unit time";
            case SWITCH_DOWN_RATE -> "falls per unit time";
            case EFFECTIVE_RATE -> "time-average service rate";
            case EQUIVALENT_RATE -> "rate of the M/M/1 with this L";
            case COST -> "total cost";
            case WILKINSON_LOSS -> "share refused, if holding were exponential";
            case OPERATING_COST, SWITCHING_COST, WAITING_COST, EQUIVALENT_TRUNKS, EQUIVALENT_LOAD -> "";
        };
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
        String format = Math.abs(share) < 1e4 ? "%+.2f%%" : "%+.2e%%";
        return Double.isFinite(share) ? String.format(Locale.ROOT, format, 100 * share) : "";
    }

    /** For the formats that have no place for the method. */
    static String approximate(String method) {
        return "the values are approximate (" + method + ")";
    }

    static String plural(long count, String noun) {
        return Text.count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Empty if the estimates have no martingale controls. */
    static Optional<String> controls(Results results) {
        return results.trainingCustomers() == 0
                ? Optional.empty()
                : Optional.of("martingale controls, fitted to " + Text.count(results.trainingCustomers())
                        + " further customers");
    }
}
