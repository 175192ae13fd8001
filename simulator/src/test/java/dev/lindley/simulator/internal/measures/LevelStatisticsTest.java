package dev.lindley.simulator.internal.measures;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Batch;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Seen;
import java.util.List;
import org.junit.jupiter.api.Test;

class LevelStatisticsTest {
    /** Three come at 10 and pass through level 1. Two are served at level 2 until 12, and the last at level 1 until 14. */
    @Test
    void aBatchThatPassesThroughALevelIsOneSwitchAndNoVisit() {
        Station station = regular(10, 4)
                .batch(new Batch.Fixed(3))
                .capacity(3)
                .control(List.of(new Level(2, 1, 1), new Level(1, 2, 2)))
                .build();
        Seen seen = Runs.until(station, 16);
        assertThat(seen.mean(Metric.SWITCH_UP_RATE)).isEqualTo(1 / 16.0);
        assertThat(seen.mean(Metric.SWITCH_DOWN_RATE)).isEqualTo(2 / 16.0);
        assertThat(seen.mean(Metric.visit(1))).isEqualTo(2);
        assertThat(seen.mean(Metric.timeShare(0))).isEqualTo(12 / 16.0);
        assertThat(seen.mean(Metric.servedShare(2))).isEqualTo(2 / 3.0);
        assertThat(seen.mean(Metric.numberAt(2))).isEqualTo(2.5);
    }
}
