package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizeCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    /** Erlang C at 2.4 erlangs gives a probability of waiting of 0.287 with four servers, and 0.114 with five. */
    @Test
    void theFewestServersThatKeepAConstraint() {
        Invocation run = run(
                "optimize M/M/1 --arrival-rate 12/5 --service-rate 1 --vary servers=1..9 --minimize servers --subject-to p_wait<=1/5 --format json");
        assertThat(run.at("point.servers").count()).isEqualTo(5);
        assertThat(run.at("skipped").count()).isEqualTo(2);
        assertThat(run.at("metrics.p_wait.value").number()).isCloseTo(0.114, within(5e-4));
    }

    @Test
    void aGridOfInvalidPointsIsRefusedWithTheReason() {
        Invocation run = run("optimize examples/mm1.yaml --vary servers=0,-1");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("servers", "at least 1");
    }
}
