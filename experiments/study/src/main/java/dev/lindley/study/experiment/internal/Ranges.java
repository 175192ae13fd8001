package dev.lindley.study.experiment.internal;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of an axis, among which {@code 3..8} and {@code 5..40:5} stand for ranges. */
public final class Ranges {
    private static final int MOST_POINTS = 1_000_000;
    private static final Pattern RANGE =
            Pattern.compile("([-+\\d.eE]{1,30}?)\\.\\.([-+\\d.eE]{1,30})(?::([\\d.eE+-]{1,30}))?");

    private Ranges() {}

    /** Each value once, in the order given. */
    public static List<String> expand(List<String> items) {
        return items.stream()
                .map(String::strip)
                .flatMap(Ranges::values)
                .distinct()
                .toList();
    }

    public static void requireSize(double points) {
        Require.that(points <= MOST_POINTS, Setting.VARY, "the grid has more than the limit of 1,000,000 points");
    }

    private static Stream<String> values(String item) {
        Require.that(!item.isEmpty(), Setting.VARY, "a value is empty");
        if (!item.contains("..")) {
            return Stream.of(item);
        }
        Matcher range = RANGE.matcher(item.replace(" ", ""));
        if (!(range.matches()
                && Node.scalar(range.group(1)) instanceof BigDecimal from
                && Node.scalar(range.group(2)) instanceof BigDecimal to
                && Node.scalar(Objects.requireNonNullElse(range.group(3), "1")) instanceof BigDecimal step
                && step.signum() > 0
                && from.compareTo(to) <= 0)) {
            throw new BadInputException(
                    Setting.VARY, "'" + item + "' is not a range FROM..TO or FROM..TO:STEP of decimals that rises");
        }
        double steps = to.subtract(from).divideToIntegralValue(step).doubleValue();
        Require.that(
                steps >= 1 || range.group(3) != null || from.compareTo(to) == 0,
                Setting.VARY,
                "'" + item + "' needs a step, as in 0.1..0.9:0.1");
        requireSize(steps + 1);
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(k -> from.add(step.multiply(BigDecimal.valueOf(k)))
                        .stripTrailingZeros()
                        .toPlainString());
    }
}
