package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    @CsvSource({"node, COLUMN=VALUE", "node<x, with a number", "nod=1, did you mean 'node'?"})
    void aBadConditionNamesItsSetting(String condition, String message) {
        assertThatThrownBy(() -> where(condition)).hasMessageContainingAll("log.csv: `where`: ", message);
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
}
