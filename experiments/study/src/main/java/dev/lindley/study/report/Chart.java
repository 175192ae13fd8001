package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.study.internal.output.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A chart, as the page's script draws it. */
final class Chart {
    enum Style {
        LINE,
        REFERENCE,
        BARS,
        POINTS,
        INTERVALS
    }

    private final Map<String, Object> tree;
    private final List<Map<String, Object>> series = new ArrayList<>();

    Chart(String title, String x, String y) {
        tree = Json.object(
                "title", title, "x", x, "y", y, "xLabels", List.of(), "yLabels", List.of(), "series", series);
    }

    static List<Double> point(double x, double y) {
        return List.of(x, y);
    }

    static List<Double> point(double x, Interval y) {
        return List.of(x, y.value(), y.low(), y.high());
    }

    Chart add(String name, Style style, Stream<List<Double>> points) {
        List<List<Double>> finite =
                points.filter(point -> Double.isFinite(point.get(1))).toList();
        if (!finite.isEmpty()) {
            series.add(Json.object("name", name, "style", style.name(), "points", finite));
        }
        return this;
    }

    /** Makes x the index of one of these labels. */
    Chart categories(List<String> labels) {
        tree.put("xLabels", labels);
        return this;
    }

    /** Makes it a heat map, whose one series has the points (column, row, value). */
    Chart heat(List<String> columns, List<String> rows) {
        tree.put("yLabels", rows);
        return categories(columns);
    }

    Chart logarithmic() {
        tree.put("logX", true);
        return this;
    }

    boolean isEmpty() {
        return series.isEmpty();
    }

    Map<String, Object> tree() {
        return tree;
    }
}
