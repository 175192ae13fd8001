package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Outcome;
import dev.lindley.study.log.LogOptions.Reading;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OdditiesTest {
    @TempDir
    Path folder;

    private static String rows(String header, IntFunction<String> row) {
        return IntStream.range(0, 40).mapToObj(row).collect(Collectors.joining("~", header + "~", ""));
    }

    private String warning(String text) {
        return String.join("\n", Logs.read(folder, text).warnings());
    }

    @Test
    void aCleanLogHasNone() {
        assertThat(warning(rows("arrival,service", i -> 70 * i + "," + (20 + i))))
                .isEmpty();
    }

    @Test
    void aSlipOfADayAndAPartThatIsThereTwiceAreWarnedOf() {
        assertThat(warning(rows("arrival,service", i -> 70 * i + "," + (i == 7 ? 86_420 : 20 + i))))
                .contains("one service is over 10 times");
        assertThat(warning(rows("arrival,service", i -> 70 * (i % 25) + "," + (20 + i % 25))))
                .contains("there twice");
    }

    @Test
    void manyZerosMayBeUnansweredCalls() {
        String text = rows("arrival,wait,talk", i -> 70 * i + ",5," + (i % 4 == 0 ? 0 : 20 + 20 * i));
        assertThat(warning(text)).contains("give 'talk' to both `service` and `outcome`, with `abandoned` 0");
        Log told = Logs.read(
                folder,
                text,
                Logs.columns(Map.of(Role.SERVICE, "talk", Role.OUTCOME, "talk")).withOutcome("0", Outcome.ABANDONED));
        assertThat(Logs.visits(told)).startsWith("0 NaN 5 ABANDONED", "70 75 115 SERVED");
        assertThat(told.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1000})
    void unixTimeHasNights(long perSecond) {
        String text = rows("arrival", i -> "" + perSecond * (1_773_651_600L + 86_400L * (i / 20) + 300L * (i % 20)));
        assertThat(warning(text)).contains("`read_as` unix-time");
        assertThat(Logs.read(folder, text, LogOptions.NONE.withReading(Reading.UNIX_TIME))
                        .traces())
                .extracting(trace -> trace.closing() - trace.from())
                .containsExactly(5700.0, 5700.0);
    }
}
