package dev.lindley.cli;

import dev.lindley.model.Metric;
import dev.lindley.model.internal.Quantity;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@code --metrics} comes to in a command that has no choice of metrics. */
final class FixedMetrics {
    /** What fit and bias report beside metrics. */
    private static final Pattern PARAMETERS =
            Pattern.compile("(?i)(level\\d+_)?service_rate|service_mean|traffic_intensity|patience_rate|batch_mean");

    private FixedMetrics() {}

    /** Refuses a name that means nothing in any model, and warns of the rest. */
    static void warn(List<String> names, GivenOptions given, String reason) {
        for (String name : names) {
            Require.that(isKnown(name.strip()), "--metrics", "there is no metric '" + name + "'");
        }
        given.haveNoEffect(reason, "--metrics");
    }

    private static boolean isKnown(String name) {
        if (name.isEmpty()) {
            return false;
        }
        Quantity quantity = Metric.named(name).quantity();
        return !(quantity instanceof Quantity.Own)
                || PARAMETERS.matcher(name).matches()
                || Stream.of(Quantity.Standard.values())
                        .map(Quantity::label)
                        .anyMatch(quantity.label()::equalsIgnoreCase);
    }
}
