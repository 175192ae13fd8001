package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    private static final String LINE =
            "compare M/M/1 M/M/2 --arrival-rate 1 --service-rate 2 --customers 2000 --format json";

    @ParameterizedTest
    @CsvSource({"'',M/M/2", "--maximize utilization,M/M/1"})
    void theGoalDecidesWhichIsBest(String goal, String best) {
        Invocation run = run(LINE + " " + goal);
        assertThat(run.code()).isZero();
        assertThat(run.at("best").text()).isEqualTo(best);
    }

    @Test
    void designsTooCloseToTellApartAreInconclusive() {
        Invocation run = run(
                "compare E99/M/1 E100/M/1 --arrival-rate 1 --service-rate 2 --horizon 20 --replications 3 --tolerance 1e-9 --confidence 0.9999");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("inconclusive: it looks as if");
    }

    /** The Pareto design's W is infinite, though every run shows less than the other's 18. */
    @Test
    void aGoalThatRestsOnAMissingMomentDecidesNothing(@TempDir Path files) throws IOException {
        String arrivals = "arrivals: {type: poisson, rate: 0.5}\n";
        Files.writeString(files.resolve("heavy.yaml"), arrivals + "service: {type: pareto, shape: 1.5, mean: 0.2}");
        Files.writeString(files.resolve("light.yaml"), arrivals + "service: {type: exponential, mean: 1.8}");
        for (String line : List.of(
                "compare heavy.yaml light.yaml",
                "optimize heavy.yaml --vary servers=1,2 --with simulation --minimize servers --subject-to W<=5")) {
            Invocation run = Invocation.run(files, line + " --customers 2000 --format json");
            assertThat(run.code()).as(line).isEqualTo(3);
            assertThat(run.at("probability").number()).isZero();
            assertThat(run.at("warnings").tree().toString()).contains("pareto");
            assertThat(Invocation.run(files, line + " --customers 2000").out())
                    .contains("unless a warning says that no run can decide");
        }
    }
}
