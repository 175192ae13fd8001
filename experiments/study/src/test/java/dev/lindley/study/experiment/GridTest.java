package dev.lindley.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3..5|3 4 5", "5..16:5|5 10 15", "0.1..0.3:0.1|0.1 0.2 0.3", "2, 1/3,2,1..2|2 1/3 1"})
    void rangesAreExactAndValuesDistinct(String given, String values) {
        assertThat(Grid.Axis.parse("x=" + given).values()).containsExactly(values.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x|FIELD=VALUES",
                "x=1,|empty",
                "x=3..1|rises",
                "x=1..2:0|rises",
                "x=0.1..0.9|needs a step",
                "x=0..1e6|limit"
            })
    void aMalformedAxisIsRefused(String axis, String problem) {
        assertThatThrownBy(() -> Grid.Axis.parse(axis)).hasMessageContainingAll("`vary`", problem);
    }

    @Test
    void theLastFieldChangesFastest() {
        Grid grid = Grid.parse(List.of("a=1,2", "b=x,y,z"));
        assertThat(grid.size()).isEqualTo(6);
        assertThat(Grid.describe(grid.point(4))).isEqualTo("a=2, b=y");
    }
}
