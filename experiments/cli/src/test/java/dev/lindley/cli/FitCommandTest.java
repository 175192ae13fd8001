package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void theWrittenModelsUnitIsShownAndItsWarningsNameFlags() throws IOException {
        Files.writeString(
                folder.resolve("log.csv"), "arrival,service,who\n9:00:00,50,Ann\n9:02:00,70,Bo\n9:05:00,30,Ann\n");
        run("fit log.csv --write-model m.yaml");
        assertThat(Files.readString(folder.resolve("m.yaml")))
                .startsWith("# warning: ")
                .contains("give --servers");
        assertThat(run("solve m.yaml").out()).contains("unit of time: seconds");
        assertThat(run("fit log.csv --server who --format json")
                        .at("staff.most_on_duty")
                        .number())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b~2,x~4,x~6,x                     | --gap a                                            | 0.25
            a,b~0,3~2,1~4,2                     | --time a --count b                                 | 1
            a,b,c~1,in,0~2,in,4~1,out,5~2,out,6 | --case a --event b --time c --arrival in --end out | 0.25
            a~900~910~920                       | --arrival a --read-as hhmm --unit minutes          | 0.1
            a~2026-01-01 9:00~2026-01-03 9:00   | --always-open --unit days                          | 0.5
            """)
    void eachShapeGivesItsRate(String text, String options, double rate) throws IOException {
        Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n'));
        assertThat(run("fit log.csv --format json " + options)
                        .at("estimates.arrival_rate.value")
                        .number())
                .isCloseTo(rate, within(1e-9));
    }
}
