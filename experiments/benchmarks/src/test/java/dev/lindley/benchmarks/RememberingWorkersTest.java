package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.validation.Check;
import java.util.List;
import org.junit.jupiter.api.Test;

class RememberingWorkersTest {
    private final Workers workers = new RememberingWorkers();

    @Test
    void runsATaskAgainOnlyIfItDiffers() {
        List<Integer> first = multiples(3, 2);
        assertThat(multiples(3, 2)).isSameAs(first).containsExactly(0, 2, 4);
        assertThat(multiples(3, 5)).containsExactly(0, 5, 10);
        assertThat(multiples(2, 2)).containsExactly(0, 2);
    }

    @Test
    void leavesEveryJudgementAsItWas() {
        Check plain = Check.of(OrdinaryCases.ALL.get(0).subject().model())
                .tolerance(0.05)
                .budget(300_000);
        for (double claim : List.of(1.0, 1.05, 0.9)) {
            Check check = plain.expect(Metric.L, claim);
            assertThat(check.simulation(s -> s.workers(workers)).run().comparisons())
                    .isEqualTo(check.run().comparisons());
        }
    }

    private List<Integer> multiples(int count, int factor) {
        return workers.map(count, (index, monitor) -> index * factor, Monitor.NONE);
    }
}
