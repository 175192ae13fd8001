package dev.lindley.study.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Exponential;
import dev.lindley.model.Model;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class FailuresTest {

    private static String outOfMemory(double arrivalRate) {
        Model model = Station.builder()
                .arrivals(new Poisson(arrivalRate))
                .service(new Exponential(1))
                .build();
        return Failures.reason(new OutOfMemoryError(), "simulating", List.of(model));
    }

    @Test
    void theHeapIsBlamedOnlyIfTheQueueIsNotKnownToBeUnstable() {
        assertThat(outOfMemory(0.5)).contains("while simulating", "-Xmx");
        assertThat(outOfMemory(2))
                .contains("while simulating", "unstable", "`horizon`")
                .doesNotContain("-Xmx");
    }
}
