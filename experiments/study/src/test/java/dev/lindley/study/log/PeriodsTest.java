package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.lindley.model.Trace;
import dev.lindley.study.log.LogOptions.Reading;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsTest {
    @TempDir
    Path folder;

    private static final String TWO_NIGHTS =
            "arrival,service~2024-03-01 23:30,60~2024-03-02 0:30,60~2024-03-02 12:00,60~2024-03-02 23:45,60";

    private static List<Double> lengths(Log log) {
        return log.traces().stream()
                .map(trace -> trace.closing() - trace.from())
                .toList();
    }

    @Test
    void aWindowKeepsThoseWhoArePresentInIt() {
        Log log = Logs.read(folder, "arrival,service~1,1~4,3~8,5~12,1", Logs.window("5", "10"));
        Trace trace = log.traces().get(0);
        assertThat(List.of(trace.from(), trace.closing(), trace.until())).containsExactly(5.0, 10.0, 10.0);
        assertThat(log.dropped()).containsExactly(entry("outside `from` and `until`", 2L));
    }

    @Test
    void clockTimesCutEachDayOfADatedLogEvenOverMidnight() {
        Log log = Logs.read(folder, TWO_NIGHTS, Logs.window("23:00", "1:00"));
        assertThat(lengths(log)).containsExactly(7200.0, 7200.0);
        assertThat(log.used()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 3, must come after `from`",
        "9:00, , written like the times",
        "x, , not a number",
        "1e999, , not a number"
    })
    void aBadWindowIsRefused(String from, @Nullable String until, String message) {
        assertThatThrownBy(() -> Logs.read(folder, "arrival,service~1,1", Logs.window(from, until)))
                .hasMessageContaining(message);
    }

    @Test
    void undatedArrivalsRunAcrossMidnightOrFollowInDays() {
        assertThat(lengths(Logs.read(folder, "arrival,service~0:10:00,5~23:50:00,5")))
                .containsExactly(1200.0);
        String days = "arrival,service" + "~9:00:00,5~9:01:00,5~9:02:00,5".repeat(2);
        assertThat(lengths(Logs.read(folder, days, Logs.window(null, null, Reading.DAYS_IN_ORDER))))
                .containsExactly(120.0, 120.0);
    }

    @Test
    void aStartJustBeforeItsArrivalMovesItAndOneLongBeforeIsDropped() {
        Log log = Logs.read(folder, "arrival,start,end~10,8,12~20,17,22");
        assertThat(Logs.visit(log.traces().get(0), 0)).isEqualTo("8 8 12 SERVED");
        assertThat(log.dropped()).containsExactly(entry("the start is before the arrival", 1L));
    }
}
