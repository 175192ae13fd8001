package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RootCommandTest {

    static Stream<Throwable> crashes() {
        return Stream.of(
                new ArithmeticException("java.lang.Oops"),
                new StackOverflowError(),
                new NoClassDefFoundError(),
                new ExceptionInInitializerError());
    }

    /** Runs a command whose output fails in this way. */
    private static Invocation crashing(String line, Throwable crash) {
        PrintWriter out = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void write(String text) {
                if (crash instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) crash;
            }
        };
        StringWriter err = new StringWriter();
        return new Invocation(
                RootCommand.execute(line.split(" ", -1), out, new PrintWriter(err, true), new Interrupts()),
                "",
                err.toString());
    }

    @ParameterizedTest
    @MethodSource("crashes")
    void aCrashGetsOneLineAndItsOwnExitCode(Throwable crash) {
        for (String line : List.of(
                "--version",
                "solve M/M/1 --arrival-rate 1 --service-rate 2",
                "solve M/M/1 --arrival-rate 1 --service-rate 2 --threads 1")) {
            Invocation run = crashing(line, crash);
            assertThat(run.code()).as(line).isEqualTo(70);
            assertThat(run.err())
                    .hasLineCount(1)
                    .contains("a fault in Lindley")
                    .doesNotContain("java.lang", "Exception", "Error");
        }
    }

    @Test
    void runningOutOfMemorySaysWhatWasBeingDone() {
        Invocation run = crashing("solve M/M/1 --arrival-rate 1 --service-rate 2", new OutOfMemoryError());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).startsWith("lindley: out of memory while writing the results");
    }

    @ParameterizedTest
    @CsvSource({
        "--help,0,optimize",
        "fit --help,0,--read-as",
        "solve -V,0,lindley 0.",
        "completion,0,--subject-to",
        "'',2,Usage"
    })
    void itDescribesItself(String line, int code, String text) {
        Invocation run = Invocation.run(Path.of(""), line);
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.out() + run.err()).contains(text);
    }
}
