package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.study.input.Node;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiasCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    /** With n Poisson arrivals, n/T has the mean λn/(n − 1). */
    @Test
    void findsTheKnownBiasOfTheConditionalEstimate() {
        Node row =
                run("bias M/M/1 --arrival-rate 1 --service-rate 2 --arrivals 10 --method conditional --replications 2000 --format json")
                        .at("rows.0");
        assertThat(List.of(row.get("parameter").text(), row.get("verdict").text()))
                .containsExactly("arrival_rate", "biased");
        assertThat(row.get("bias").number())
                .isCloseTo(1 / 9.0, within(4 * row.get("bias_mcse").number()));
    }

    @ParameterizedTest
    @CsvSource({
        "examples/tandem.yaml, not a network",
        "examples/mm1.yaml --arrivals 10 --horizon 10, not both",
        "examples/priority.yaml, classes"
    })
    void refusesWhatItCannotStudy(String arguments, String cause) {
        Invocation run = run("bias " + arguments);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
