package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.lindley.model.Trace;
import dev.lindley.study.log.LogOptions.Reading;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowReaderTest {
    @TempDir
    Path folder;

    private Log where(String condition) {
        return Logs.read(
                folder,
                "arrival,service,node~1,1,1.0~2,1,2~3,1,3~4,1,x",
                new LogOptions(Map.of(), List.of(condition), List.of(), null, null, null, Set.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"node=1;1", "node==2|X;2", "node!=2,3,x;1", "node<2;1", "node<=2;2", "3>2;1", "node>=1;3"})
    void aConditionChoosesRowsAndTheOthersAreCounted(String condition, long used) {
        assertThat(where(condition).dropped()).containsExactly(entry("not " + condition, 4 - used));
    }

    @ParameterizedTest
    @CsvSource({"node, COLUMN=VALUE", "node<x, 'with a number, a date'", "nod=1, did you mean 'node'?"})
    void aBadConditionNamesItsSetting(String condition, String message) {
        assertThatThrownBy(() -> where(condition)).hasMessageContainingAll("log.csv: `where`: ", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "day<2026-03-17;2", "day=2026-03-17;1", "day!=17/3/2026;3", "day>=17 Mar 2026;2",
                        "arrival<=2026-03-17;3",
                "arrival>=10:00;2", "arrival<2026-03-16 9:30;1", "arrival<2026-03-16T14:30Z;1", "wait>0;3",
                        "wait>0:01:00;1"
            })
    void datesAndTimesAreComparedOnTheLogsOwnClock(String condition, long used) {
        String log =
                "day,arrival,wait~16/03/2026,2026-03-16T09:00-05:00,0:00:00~16/03/2026,2026-03-16T11:00-05:00,0:00:30"
                        + "~17/03/2026,2026-03-17T23:00-05:00,0:01:00~18/03/2026,2026-03-18T08:00-05:00,0:02:00";
        assertThat(Logs.read(folder, log, LogOptions.NONE.withCondition(condition))
                        .used())
                .isEqualTo(used);
    }

    @Test
    void aRowThatBeginsWithAHashIsUsedOrCounted() {
        Log log = Logs.read(folder, "ticket,arrival,end~#A1,1,2~# lunch~#REF!,3,4~ticket,arrival,end~#7,5,6");
        assertThat(log.used()).isEqualTo(3);
        assertThat(log.dropped()).containsOnly(entry("a comment", 1L), entry("the header again", 1L));
        assertThat(Logs.read(folder, "arrival,end~1,2~#REF!,#REF!~3,4").warnings())
                .singleElement()
                .asString()
                .contains("#REF!");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,21,3,12",
                "Grand total:,21,3,12",
                "AVERAGE,3.5,0.5,2",
                "Max,6,1,2",
                ",Sum,3,12",
                ",21,3,12",
                "Monday total,21,3,12"
            })
    void aSummaryIsNoCustomer(String last) {
        Log log = Logs.read(folder, "id,arrival,wait,service~1,1,0,2~2,2,1,2~3,3,0,2~4,4,1,2~5,5,0,2~6,6,1,2~" + last);
        assertThat(log.dropped()).containsExactly(entry("a total or an average", 1L));
    }

    @Test
    void aNameOrACategoryIsNoSummary() {
        assertThat(Logs.read(folder, "shop,arrival~Dim Sum,9:00:00~Total Care,9:01:00")
                        .dropped())
                .isEmpty();
        assertThat(Logs.read(folder, "who,arrival,end~Ann,1,2~Max,3,4~Summer,5,6~Meany,7,8")
                        .dropped())
                .isEmpty();
        assertThat(Logs.read(folder, "urgency,arrival,end~low,1,2" + "~average,3,4".repeat(3))
                        .dropped())
                .isEmpty();
    }

    @Test
    void aDateOnEachDaysFirstRowHoldsForTheRest() {
        String text = "date,arrival,service~2024-03-01,9:00:00,50~,9:01:00,50~2024-03-02,9:00:00,50~,9:03:00,50";
        assertThat(Logs.read(folder, text).traces().stream()
                        .mapToInt(Trace::size)
                        .sum())
                .isEqualTo(4);
        assertThat(Logs.read(folder, text, LogOptions.NONE.withCondition("date=2024-03-02"))
                        .used())
                .isEqualTo(2);
    }

    @Test
    void aFewUnreadableRowsAreAWarningAndManyAnError() {
        assertThat(Logs.read(folder, "arrival,end~1,2~x,3~4,5,6").warnings())
                .containsExactly(
                        "2 rows dropped as unreadable, the first at line 3: the arrival 'x' is not a number or a time");
        assertThatThrownBy(() -> Logs.read(folder, "arrival,end~1,2~x,3~x,4~x,5"))
                .hasMessageContainingAll("log.csv, line 3: the arrival 'x'", "3 rows are unreadable", "`missing`");
    }

    @Test
    void aFirstRowWithoutItsDateDoesNotBorrowTheLastRows() {
        Log log = Logs.read(folder, "date,arrival,service~,9:00:00,5~2024-03-01,9:01:00,5~2024-03-02,9:01:00,5");
        assertThat(log.dropped()).containsOnlyKeys("unreadable, the first at line 2: '' is not a date");
    }

    @Test
    void aTraceOfSeveralStationsIsNotReadAsOne() {
        assertThatThrownBy(() -> Logs.read(folder, "customer,station,arrival,end~1,web,1,2~1,db,2,3"))
                .hasMessageEndingWith("line 3: the log holds several stations; choose one with `where` station=web");
    }

    @Test
    void manyFaultyRowsAreAWarningAndFewAreOnlyCounted() {
        String good = "arrival,start,end"
                + IntStream.range(1, 31)
                        .mapToObj(i -> "~" + 70 * i + "," + 70 * i + "," + 71 * i)
                        .collect(Collectors.joining());
        assertThat(Logs.read(folder, good + "~5,7,6").warnings()).isEmpty();
        assertThat(Logs.read(folder, good + "~5,7,6~8,9,8").warnings())
                .singleElement()
                .asString()
                .startsWith("2 rows dropped for missing or impossible times");
    }

    @Test
    void aTwelveHourClockIsNotComparedAsItIsWritten() {
        LogOptions afternoon = LogOptions.NONE.withReading(Reading.TWELVE_HOUR).withCondition("arrival>=13:00");
        assertThatThrownBy(() -> Logs.read(folder, "arrival~12:50:00~1:10:00", afternoon))
                .hasMessageContaining("choose the hours with `from`");
    }
}
