package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleFinderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            arrival,start,end,wait,service~1,2,4,1,2             | {ARRIVAL=arrival, START=start, END=end}
            start_time,serve_start,exit~1,2,4                    | {ARRIVAL=start_time, START=serve_start, END=exit}
            day,arrival,service~Monday,1,2                       | {ARRIVAL=arrival, SERVICE=service, GROUP=day}
            day,arrival,service~2024-03-01,9:00:00,2             | {ARRIVAL=arrival, SERVICE=service, DATE=day}
            1,1.5,2,4,done~2,2.5,4,5,done                        | {ARRIVAL=column 2, START=column 3, END=column 4, OUTCOME=column 5}
            """)
    void columnsAreFoundByHeadingOrOrder(String text, String columns) {
        assertThat(Logs.read(folder, text).columns()).hasToString(columns);
    }

    @Test
    void aNamedDurationWinsOverARecognisedInstant() {
        Log log = Logs.read(
                folder, "arrival,start,end,Hold Time~1,2,9,3", Logs.columns(Map.of(Role.SERVICE, "hold_time")));
        assertThat(Logs.visit(log.traces().get(0), 0)).isEqualTo("1 2 5 SERVED");
        assertThat(log.warnings()).isEmpty();
    }

    @Test
    void aNamedColumnThatGivesNoTimeEarnsAWarning() {
        String text = "arrival,s,e,w,d~1,2,9,7,3";
        Map<Role, String> all = Map.of(Role.START, "s", Role.END, "e", Role.WAIT, "w", Role.SERVICE, "d");
        assertThat(Logs.read(folder, text, Logs.columns(all)).warnings())
                .satisfiesExactly(
                        wait -> assertThat(wait).contains("`wait`"),
                        end -> assertThat(end).contains("`end`"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            end,end~1,2         | several columns are headed 'end'; choose one by number with `end`
            a,b,c~3,2,1         | no column of times was recognised among a, b, c; name them with `arrival`
            arrival,end         | it has no rows of data
            """)
    void whatCannotBeToldIsAsked(String text, String message) {
        assertThatThrownBy(() -> Logs.read(folder, text))
                .hasMessageStartingWith(folder.resolve("log.csv") + ": " + message);
    }
}
