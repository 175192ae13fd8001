package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    /** Customers come every 0.1 and stay 0.3, so each finds the third server just freed. */
    @Test
    void aTraceShowsDecimalTiesAsTies() throws IOException {
        Invocation run = run(
                "simulate D/D/3/3 --arrival-rate 10 --service-rate 10/3 --customers 1000 --warmup 0 --metrics p_loss --trace ties.csv --format json");
        assertThat(run.at("metrics.p_loss.value").number()).isZero();
        List<List<String>> visits = Files.readAllLines(folder.resolve("ties.csv")).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertThat(visits).hasSize(1000);
        for (int i = 3; i < visits.size(); i++) {
            assertThat(visits.get(i).get(0)).isEqualTo(visits.get(i - 3).get(2));
        }
    }

    @Test
    void theBytesDependOnTheSeedAndNotOnTheThreads() {
        String command = "simulate examples/hysteretic.yaml --customers 2000 --format csv ";
        String once = run(command + "--threads 1").out();
        assertThat(run(command + "--threads 3").out()).isEqualTo(once);
        assertThat(run(command + "--seed 2").out()).isNotEqualTo(once);
    }

    @Test
    void aStarvedClassIsNamedAsUnstable() throws IOException {
        Files.writeString(folder.resolve("starved.yaml"), """
                discipline: preemptive
                classes:
                  high: {arrivals: {type: poisson, rate: 1.2}, service: &unit {type: exponential, mean: 1}, patience: *unit}
                  low: {arrivals: {type: poisson, rate: 0.5}, service: *unit}
                """);
        Invocation run = run("simulate starved.yaml");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("class 'low' is unstable", "--horizon");
    }
}
