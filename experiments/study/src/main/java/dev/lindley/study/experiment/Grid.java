package dev.lindley.study.experiment;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Node;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every combination of the values of some fields; the last field changes fastest. */
public record Grid(List<Axis> axes) implements Serializable {
    private static final int MOST_POINTS = 1_000_000;
    private static final Pattern RANGE =
            Pattern.compile("([-+\\d.eE]{1,30}?)\\.\\.([-+\\d.eE]{1,30})(?::([\\d.eE+-]{1,30}))?");

    /** A field of a model file, by its dotted path, and the values that it takes. */
    public record Axis(String field, List<String> values) implements Serializable {
        public Axis {
            Require.that(
                    !field.isBlank() && !values.isEmpty(),
                    Setting.VARY,
                    "needs a field and its values, such as servers=3..8");
            values = List.copyOf(values);
        }

        /** From {@code servers=3..8}, {@code control.0.above=5..40:5} or {@code arrivals.rate=1,2}. */
        public static Axis parse(String text) {
            String[] parts = text.split("=", 2);
            Require.that(
                    parts.length == 2,
                    Setting.VARY,
                    "'" + text + "' is not of the form FIELD=VALUES, such as servers=3..8");
            return of(parts[0], List.of(parts[1].split(",", -1)));
        }

        static Axis of(String field, List<String> items) {
            return new Axis(
                    field.strip(),
                    items.stream()
                            .map(String::strip)
                            .flatMap(Axis::expand)
                            .distinct()
                            .toList());
        }

        private static Stream<String> expand(String item) {
            Require.that(!item.isEmpty(), Setting.VARY, "a value is empty");
            if (!item.contains("..")) {
                return Stream.of(item);
            }
            Matcher range = RANGE.matcher(item.replace(" ", ""));
            List<BigDecimal> ends = !range.matches()
                    ? List.of()
                    : Stream.of(range.group(1), range.group(2), range.group(3) == null ? "1" : range.group(3))
                            .map(Node::scalar)
                            .filter(BigDecimal.class::isInstance)
                            .map(BigDecimal.class::cast)
                            .toList();
            Require.that(
                    ends.size() == 3 && ends.get(2).signum() > 0 && ends.get(0).compareTo(ends.get(1)) <= 0,
                    Setting.VARY,
                    "'" + item + "' is not a range FROM..TO or FROM..TO:STEP that rises");
            double steps = ends.get(1)
                    .subtract(ends.get(0))
                    .divideToIntegralValue(ends.get(2))
                    .doubleValue();
            Require.that(
                    steps >= 1 || range.group(3) != null || ends.get(0).compareTo(ends.get(1)) == 0,
                    Setting.VARY,
                    "'" + item + "' needs a step, as in 0.1..0.9:0.1");
            requireSize(steps + 1);
            return IntStream.rangeClosed(0, (int) steps)
                    .mapToObj(k -> ends.get(0)
                            .add(ends.get(2).multiply(BigDecimal.valueOf(k)))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    public Grid {
        axes = List.copyOf(axes);
        Require.that(!axes.isEmpty(), Setting.VARY, "is needed, such as " + Setting.VARY + " servers=3..8");
        Require.that(
                axes.stream()
                                .map(axis -> axis.field().toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == axes.size(),
                Setting.VARY,
                "a field is varied twice");
        requireSize(axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b));
    }

    public static Grid parse(List<String> axes) {
        return new Grid(axes.stream().map(Axis::parse).toList());
    }

    public int size() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
    }

    /** The value of each field at a point. */
    public Map<String, String> point(int index) {
        Map<String, String> point = new LinkedHashMap<>();
        int stride = size();
        for (Axis axis : axes) {
            stride /= axis.values().size();
            point.put(
                    axis.field(),
                    axis.values().get(index / stride % axis.values().size()));
        }
        return point;
    }

    public static String describe(Map<String, String> point) {
        return point.entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining(", "));
    }

    private static void requireSize(double points) {
        Require.that(points <= MOST_POINTS, Setting.VARY, "the grid has more than the limit of 1,000,000 points");
    }
}
