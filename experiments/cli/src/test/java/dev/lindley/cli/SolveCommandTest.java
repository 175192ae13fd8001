package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    /** In M/M/1 at load 1/2, P(N = n) = 2^−(n + 1). */
    @Test
    void givesADistributionByTheMethodThatIsNamed() {
        Invocation run =
                run("solve M/M/1 --arrival-rate 1/3 --service-rate 2/3 --method gi-m-c --distribution N --format json");
        assertThat(run.at("method").text()).contains("GI/M/c");
        assertThat(run.at("distributions.N.probability.2").number()).isCloseTo(0.125, within(1e-12));
    }

    @Test
    void anInfiniteMetricIsAnAnswer() {
        Invocation run = run("solve examples/pareto.yaml --set service.shape=1.5 --metrics Wq,p_wait --format json");
        assertThat(run.code()).isZero();
        assertThat(run.at("metrics.Wq.infinite").text()).isEqualTo("true");
        assertThat(run.at("metrics.p_wait.value").number()).isEqualTo(0.5);
    }

    @Test
    void aRefusalNamesTheTrueObstacle() throws IOException {
        Files.writeString(folder.resolve("impatient.yaml"), """
                service: &unit {type: exponential, mean: 1}
                capacity: 1
                arrivals:
                  type: overflow
                  from: [{arrivals: {type: poisson, rate: 2}, service: *unit, patience: *unit, capacity: 3}]
                """);
        Invocation run = run("solve impatient.yaml");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("patience in a primary group").doesNotContain("phase type");
    }

    @Test
    void csvHasNoRoomForCaveatsSoTheyGoToStderr() {
        assertThat(run("solve examples/tandem.yaml --format csv").err()).contains("note: the values are approximate");
    }
}
