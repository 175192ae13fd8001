package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of one quantity over a grid, from its values by the points' indices. */
record GridCharts(Grid grid, String name, Map<Integer, Double> solved, Map<Integer, Interval> simulated) {
    private static final int MOST_CURVES = 8;
    private static final int MOST_CELLS = 40_000;
    private static final Interval NONE = Interval.exactly(Double.NaN);

    /** The curves, and with two axes a heat map too. */
    Stream<Chart> all() {
        Chart curves = curves();
        return grid.axes().size() == 2 && grid.size() <= MOST_CELLS && !curves.isEmpty()
                ? Stream.of(curves, heatMap())
                : Stream.of(curves);
    }

    /** Along the longest axis, one for each setting of the others. */
    private Chart curves() {
        Grid.Axis along = grid.axes().stream()
                .max(Comparator.comparingInt(axis -> axis.values().size()))
                .orElseThrow();
        boolean numeric = along.values().stream().allMatch(value -> Node.scalar(value) instanceof BigDecimal);
        IntToDoubleFunction x = k -> numeric ? Double.parseDouble(along.values().get(k)) : k;
        Chart chart = new Chart(name, along.field(), name).categories(numeric ? List.of() : along.values());
        lines(along).entrySet().stream().limit(MOST_CURVES).forEach(line -> {
            List<Integer> at = line.getValue();
            chart.add(
                    line.getKey().isEmpty() ? "solved" : line.getKey(),
                    Chart.Style.LINE,
                    IntStream.range(0, at.size())
                            .mapToObj(
                                    k -> Chart.point(x.applyAsDouble(k), solved.getOrDefault(at.get(k), Double.NaN))));
            chart.add(
                    line.getKey().isEmpty() ? "simulated" : line.getKey(),
                    Chart.Style.INTERVALS,
                    IntStream.range(0, at.size())
                            .mapToObj(k -> Chart.point(x.applyAsDouble(k), simulated.getOrDefault(at.get(k), NONE))));
        });
        return chart;
    }

    /** The indices of the points, grouped by the values of the other fields. */
    private Map<String, List<Integer>> lines(Grid.Axis along) {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int i = 0; i < grid.size(); i++) {
            Map<String, String> others = grid.point(i);
            others.remove(along.field());
            lines.computeIfAbsent(Grid.describe(others), key -> new ArrayList<>())
                    .add(i);
        }
        return lines;
    }

    private Chart heatMap() {
        Grid.Axis across = grid.axes().get(0);
        Grid.Axis up = grid.axes().get(1);
        int height = up.values().size();
        Stream<List<Double>> cells = IntStream.range(0, grid.size())
                .mapToObj(i -> List.of((double) Math.floorDiv(i, height), (double) (i % height), value(i)));
        return new Chart(name + " over the grid", across.field(), up.field())
                .heat(across.values(), up.values())
                .add(name, Chart.Style.POINTS, cells);
    }

    private double value(int index) {
        return solved.getOrDefault(index, simulated.getOrDefault(index, NONE).value());
    }
}
