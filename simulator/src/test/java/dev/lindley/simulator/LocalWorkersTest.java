package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.simulator.run.Monitor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalWorkersTest {
    @Test
    void resultsComeInTheOrderOfTheTasks() {
        assertThat(Workers.threads(3).map(50, (i, monitor) -> i * i, Monitor.NONE))
                .isEqualTo(IntStream.range(0, 50).map(i -> i * i).boxed().toList());
    }

    @Test
    void theFailureWithTheLowestIndexIsThrown() {
        Workers.Task<Integer> failing = (i, monitor) -> {
            if (i >= 7) {
                throw new IllegalStateException("task " + i);
            }
            return i;
        };
        assertThatThrownBy(() -> Workers.threads(4).map(50, failing, Monitor.NONE))
                .hasMessage("task 7");
    }
}
