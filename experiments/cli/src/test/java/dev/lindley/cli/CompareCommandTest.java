package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
}
