package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** 2.1 / 3 is 0.7, which keeps the one bound and breaks the other, however it is rounded. */
    @ParameterizedTest
    @CsvSource({"utilization<=0.7, 3", "utilization<0.7, 4"})
    void roundingDoesNotDecideAConstraint(String constraint, int servers, @TempDir Path files) {
        Invocation run = Invocation.run(
                files,
                "optimize M/M/1 --arrival-rate 2.1 --service-rate 1 --vary servers=3..5 --minimize servers --format json --subject-to "
                        + constraint);
        assertThat(run.at("point.servers").count()).isEqualTo(servers);
    }

    @Test
    void anInfiniteMetricAtTheBestPointIsSaidToBe(@TempDir Path files) {
        String line = "optimize examples/pareto.yaml --vary arrivals.rate=0.3,0.5 --metrics Wq_sd";
        Invocation json = Invocation.run(files, line + " --format json");
        assertThat(json.at("metrics.Wq_sd.infinite").text()).isEqualTo("true");
        assertThat(Invocation.run(files, line + " --format csv").out()).contains(",Wq_sd,infinite,");
        assertThat(Invocation.run(files, line).out()).containsPattern("\n *Wq_sd .* infinite\n");
    }
}
