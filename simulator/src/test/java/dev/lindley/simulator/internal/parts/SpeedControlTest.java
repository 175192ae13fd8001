package dev.lindley.simulator.internal.parts;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Level;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.draws.Ramp;
import dev.lindley.simulator.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpeedControlTest {
    /** Arrivals at 1, 2, 3, ... need 2.5 each. The second doubles the speed, so the first ends at 2 + 1.5 / 2. */
    @Test
    void aChangeOfLevelSpeedsUpTheServiceInProgress() {
        Station station = regular(1, 2.5)
                .capacity(9)
                .control(List.of(new Level(1.25, 1, 1)))
                .build();
        assertThat(Runs.until(station, 2.5).ends()).containsExactly(2.75, 4.0);
    }

    @Test
    void aLevelIsEnteredAboveOneThresholdAndLeftBelowAnother() {
        Station station = regular(1, 4)
                .control(List.of(new Level(2, 2, 2), new Level(1, 4, 2)))
                .build();
        List<String> changes = new ArrayList<>();
        int[] present = {0};
        StationListener listener = new StationListener() {
            @Override
            public void levelChanged(int level) {
                changes.add("level " + level + " at " + present[0]);
            }
        };
        Kernel kernel = new Kernel();
        SpeedControl control = new SpeedControl(
                station, new DedicatedServers(kernel, 1, false, new Ramp(kernel), visit -> {}), listener);
        for (int number : new int[] {1, 2, 3, 2, 3, 4, 5, 4, 3, 2, 1, 2}) {
            present[0] = number;
            control.update(number, 0);
        }
        assertThat(changes).containsExactly("level 1 at 3", "level 2 at 5", "level 0 at 1");
    }
}
