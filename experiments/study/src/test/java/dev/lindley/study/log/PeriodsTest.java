package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Trace;
import dev.lindley.study.log.LogOptions.Reading;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    @Test
    void aWindowIsOnTheLogsOwnClockAlsoWhenThatChanges() {
        String text = "arrival"
                + Stream.of("07T%s-05:00", "09T%s-04:00")
                        .flatMap(day -> Stream.of("08:30", "09:30", "10:30", "11:30")
                                .map(time -> "~2026-03-" + day.formatted(time)))
                        .collect(Collectors.joining());
        Log log = Logs.read(folder, text, Logs.window("09:00", "11:00"));
        assertThat(log.traces()).hasSize(2).allSatisfy(trace -> {
            assertThat(trace.from() % 86_400).isEqualTo(9 * 3600);
            assertThat(List.of(trace.arrival(0) - trace.from(), (double) trace.arrivals()))
                    .containsExactly(1800.0, 2.0);
        });
        assertThat(Logs.read(folder, text, Logs.window("2026-03-09 09:00", null))
                        .used())
                .isEqualTo(3);
        assertThat(Logs.read(folder, text, Logs.window("2026-03-09T15:00Z", null))
                        .used())
                .isEqualTo(1);
    }

    @Test
    void thoseWhoComeExactlyAtTheOpeningAreArrivals() {
        Log log = Logs.read(
                folder, "arrival,service~7:59:00,600~8:00:00,60~8:00:00,60~8:30:00,60", Logs.window("8:00", "9:00"));
        assertThat(List.of(log.traces().get(0).arrivals(), log.traces().get(0).initial()))
                .containsExactly(3, 1);
        assertThat(log.notes()).anyMatch(note -> note.startsWith("2 rows came exactly at `from`"));
    }

    /** An arrival every five minutes of the hours that pass. */
    private static String days(int count, BiPredicate<Integer, Integer> hasArrivals) {
        return IntStream.range(0, count * 288)
                .filter(step -> hasArrivals.test(step / 288, step % 288 / 12))
                .mapToObj(step -> "~" + LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(5L * step))
                .collect(Collectors.joining("", "arrival", ""));
    }

    @Test
    void quietHoursThatDoNotComeRoundAreOpen() {
        Log log = Logs.read(folder, days(6, (day, hour) -> hour / 4 != (day + 1) % 6 || day == 5 || day == 4));
        assertThat(lengths(log)).containsExactly(6 * 86_400 - 300.0);
        assertThat(log.notes()).anyMatch(note -> note.contains("quiet hours"));
    }

    @Test
    void nightsAreClosedAndSoWithAWarningIsAnyOtherLongPauseOfASystemThatCloses() {
        Log nights = Logs.read(folder, days(3, (day, hour) -> hour >= 8 && hour < 18));
        assertThat(lengths(nights)).containsExactly(35_700.0, 35_700.0, 35_700.0);
        assertThat(nights.warnings()).isEmpty();
        Log outage = Logs.read(
                folder, days(3, (day, hour) -> hour >= 8 && hour < 18 && (day != 1 || hour < 10 || hour >= 14)));
        assertThat(lengths(outage)).containsExactly(35_700.0, 6900.0, 14_100.0, 35_700.0);
        assertThat(outage.warnings()).singleElement().asString().contains("`always_open`");
    }

    @Test
    void oneDaysBreakIsClosedWithAWarningUnlessAWindowSpansIt() {
        String text = days(1, (day, hour) -> hour == 9 || hour == 14);
        assertThat(lengths(Logs.read(folder, text))).containsExactly(3300.0, 3300.0);
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("`always_open`");
        assertThat(lengths(Logs.read(folder, text, Logs.window("2026-03-02 8:00", "2026-03-02 16:00"))))
                .containsExactly(28_800.0);
    }

    @Test
    void aWindowOfWholeDatesDoesNotOpenTheNightsAtItsEnds() {
        Log log = Logs.read(
                folder, days(2, (day, hour) -> hour >= 8 && hour < 18), Logs.window("2026-03-02", "2026-03-04"));
        assertThat(lengths(log)).containsExactly(35_700.0, 35_700.0);
    }

    @Test
    void aNightShiftMayStandUnderItsFirstDateAndADateMayHeadItsRows() {
        assertThat(lengths(Logs.read(
                        folder,
                        "date,arrival~2026-03-02,22:30:00~,23:50:00~,0:10:00~,1:30:00",
                        LogOptions.NONE.withoutClosedHours())))
                .containsExactly(3 * 3600.0);
        Log headed = Logs.read(
                folder,
                "arrival,end~2026-03-02,~9:00:00,9:01:00~2026-03-03,~9:00:00,9:02:00",
                LogOptions.NONE.withoutClosedHours());
        assertThat(lengths(headed)).containsExactly(86_400.0);
        assertThat(headed.dropped()).containsExactly(entry("a date for the rows beneath", 2L));
    }

    @Test
    void aShortNightIsClosedOnlyWithAWarningAndNotIfAlwaysOpen() {
        String text = days(3, (day, hour) -> hour < 2 || hour >= 5);
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("`always_open`");
        assertThat(lengths(Logs.read(folder, text, LogOptions.NONE.withoutClosedHours())))
                .containsExactly(3 * 86_400 - 300.0);
    }

    @Test
    void aDayWithoutRowsCountsIfTheSystemNeverCloses() {
        String text = days(3, (day, hour) -> day != 1);
        assertThat(lengths(Logs.read(folder, text, Logs.window("9:00", "10:00"))))
                .hasSize(2);
        assertThat(lengths(Logs.read(folder, text, Logs.window("9:00", "10:00").withoutClosedHours())))
                .hasSize(3)
                .allSatisfy(length -> assertThat(length).isCloseTo(3600, within(1e-6)));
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
        assertThat(lengths(Logs.read(folder, days, Logs.window("8:59", null, Reading.DAYS_IN_ORDER))))
                .containsExactly(180.0, 180.0);
    }

    @Test
    void aStartJustBeforeItsArrivalMovesItAndOneLongBeforeIsDropped() {
        Log log = Logs.read(folder, "arrival,start,end~10,8,12~20,17,22");
        assertThat(Logs.visit(log.traces().get(0), 0)).isEqualTo("8 8 12 SERVED");
        assertThat(log.dropped()).containsExactly(entry("the start is before the arrival", 1L));
    }

    @Test
    void aWindowOnALogWithSeveralClocksIsWarnedOf() {
        String text = "arrival~2026-03-16T09:01+01:00~2026-03-16T10:02+02:00";
        assertThat(Logs.read(folder, text).warnings()).isEmpty();
        assertThat(Logs.read(folder, text, Logs.window("8:00", "12:00")).warnings())
                .singleElement()
                .asString()
                .contains("no one clock");
    }
}
