package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.study.experiment.Grid;
import dev.lindley.study.input.Node;
import dev.lindley.study.internal.output.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GridChartsTest {

    @Test
    void curvesRunAlongTheLongestAxisAndLeaveOutWhatHasNoValue() {
        Grid grid = Grid.parse(List.of("rate=1,2", "servers=3..5"));
        List<Node> charts = new GridCharts(grid, "L", Map.of(0, 7.0, 1, Double.POSITIVE_INFINITY, 5, 9.0), Map.of())
                .all()
                .map(chart -> Node.parse(Json.text(chart.tree()), "chart"))
                .toList();
        assertThat(charts.get(0).get("series").items())
                .extracting(series ->
                        series.get("name").text() + " " + series.get("points").tree())
                .containsExactly("rate=1 [[3.0, 7.0]]", "rate=2 [[5.0, 9.0]]");
        assertThat(charts.get(1).at("series.0.points.5").orElseThrow().numbers())
                .containsExactly(1.0, 2.0, 9.0);
    }
}
