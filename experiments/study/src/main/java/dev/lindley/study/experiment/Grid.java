package dev.lindley.study.experiment;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.experiment.internal.Ranges;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every combination of the values of some fields; the last field changes fastest. */
public record Grid(List<Axis> axes) implements Serializable {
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
            return new Axis(parts[0].strip(), Ranges.expand(List.of(parts[1].split(",", -1))));
        }
    }

    public Grid {
        axes = List.copyOf(axes);
        Require.that(!axes.isEmpty(), Setting.VARY, "is needed, such as " + Setting.VARY + " servers=3..8");
        Require.that(
                axes.stream().map(Axis::field).distinct().count() == axes.size(),
                Setting.VARY,
                "a field is varied twice");
        Ranges.requireSize(
                axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b));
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
}
