package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    @BeforeEach
    void writeALog() throws IOException {
        Files.writeString(
                folder.resolve("log.csv"), "`arrival`,`start`,`end`\n1,1,2\n3,3,5\n4,5,8\n9,9,11\n50,50,59\n");
    }

    @Test
    void reasonsNameFlagsAndColumnsKeepTheirNames() {
        String line = "fit log.csv --arrival 1 --start 2 --end 3 --model M/M/1 --from 0 --until 20";
        assertThat(run(line + " --format json").at("rows.reasons").fields())
                .containsOnlyKeys("outside --from and --until");
        assertThat(run(line).out()).contains("dropped: outside --from and --until", "start = `start`");
    }

    /** Five services take 17 in all. */
    @Test
    void theWrittenModelCanBeSolved() {
        Invocation fit =
                run("fit log.csv --arrival 1 --start 2 --end 3 --model M/M/inf --best-laws --write-model m.yaml");
        assertThat(fit.err()).contains("--best-laws has no effect");
        assertThat(run("solve m.yaml --format json").at("metrics.W.value").number())
                .isCloseTo(17.0 / 5, within(1e-6));
    }

    /** Rates are estimated, but with no variance nothing bounds what they predict. */
    @Test
    void aLawWithoutAVarianceIsFitted(@TempDir Path files) throws IOException {
        Files.writeString(
                files.resolve("heavy.yaml"),
                "{arrivals: {type: poisson, rate: 1}, service: {type: pareto, shape: 1.5, mean: 1}, servers: infinite}");
        Files.writeString(files.resolve("log.csv"), "arrival,start,end\n0,0,1\n1,1,4\n2,2,4\n4,4,6\n");
        Invocation run = Invocation.run(files, "fit log.csv --model heavy.yaml --format json");
        assertThat(run.at("estimates.service_rate.value").number()).isCloseTo(0.5, within(1e-9));
        assertThat(run.at("predicted.W.value").number()).isCloseTo(2, within(1e-9));
        assertThat(run.at("predicted.W.high").text()).isEqualTo("null");
    }
}
