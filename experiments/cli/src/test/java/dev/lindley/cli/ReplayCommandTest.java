package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    /** The waits are 0, 3, 5 and 0 minutes; with two servers only the third customer waits, for 2. */
    @BeforeEach
    void writeALog() throws IOException {
        Files.writeString(
                folder.resolve("log.csv"),
                "came,waited,took,kind\n0900,0,240,a\n0901,180,180,a\n0902,300,120,b\n0912,0,60,b\n");
    }

    private static String line(String more) {
        return "replay log.csv --arrival came --wait waited --service took --unit minutes --unit-of took=s,waited=s "
                + more;
    }

    @Test
    void everyFormatHasTheReplayBesideTheLog() throws IOException {
        Invocation json = run(line("--servers 2 --class kind --format json --report page.html"));
        assertThat(Stream.of("observed.Wq", "as_logged.metrics.Wq.value", "metrics.Wq.value")
                        .map(path -> json.at(path).number()))
                .containsExactly(2.0, 2.0, 0.5);
        assertThat(Files.readString(folder.resolve("page.html"))).contains("Wq is 2 in the log, 0.5 with 2 servers");
        assertThat(run(line("--servers 2..3,infinite --metrics b.Wq --class kind --format csv"))
                        .out()
                        .lines())
                .contains("observed,1,b.Wq,2.5,,", "replayed,2,b.Wq,1.0,1.0,1.0", "replayed,infinite,b.Wq,0.0,0.0,0.0");
        assertThat(run(line("--servers 2 --metrics Wq")).out())
                .containsPattern("observed +1 +2\\s+replayed +1 +2\\s+replayed +2 +0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --servers 0            | --servers: must be at least 1
            --servers 2.5          | --servers: '2.5' is not a whole number
            --servers 1..5000      | limit of 1,000
            --metrics cost         | --metrics: a replay does not give 'cost'
            --model M/M/1//5       | --model: a finite population
            --unit-of kind         | COLUMN=UNIT
            --unit-of kind=week    | --unit-of: 'week' is not a unit
            --served a --refused A | two meanings
            """)
    void aBadOptionIsRefusedByName(String option, String message) {
        Invocation run = run(line(option));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
