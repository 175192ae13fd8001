package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CheckRunTest {
    @Test
    void readsTheOverallVerdictAndAddsUserAndSystemTime() throws IOException {
        String output = """
                {"verdict": "inconclusive", "customers": 3000000000, "metrics": {"L": {"verdict": "agrees"}}}
                1.500 0.250
                """;
        assertThat(CheckRun.parse(output)).isEqualTo(new CheckRun("inconclusive", 3_000_000_000L, 1.75));
    }

    @Test
    void countsTheCustomersThatTrainedTheControls() throws IOException {
        String output = """
                {"verdict": "agrees", "notes": ["a"], "customers": 100, "training_customers": 20}
                1.000 0.000
                """;
        assertThat(CheckRun.parse(output).customers()).isEqualTo(120);
    }

    @Test
    void aCrashIsNoMeasurement() {
        assertThatIOException().isThrownBy(() -> CheckRun.parse("0.010 0.000\n"));
    }
}
