package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Trace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisitReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            arrival,wait,service~1,2,3                   | 1 3 6 SERVED
            arrival,end,service~1,6,3                    | 1 3 6 SERVED
            start,wait,end~3,2,6                         | 1 3 6 SERVED
            arrival,service~1,3                          | 1 1 4 SERVED
            wait,service~2,3                             | 0 2 5 SERVED
            arrival,start,end~1,,6                       | 1 NaN 6 ABANDONED
            arrival,start,end~1,,1                       | 1 NaN 1 REFUSED
            arrival,wait,service,outcome~1,2,0,hang      | 1 NaN 3 ABANDONED
            arrival,wait,service,outcome~1,0,0,hang      | 1 NaN 1 BALKED
            arrival,start,end~1,3,0                      | 1 3 infinity PRESENT
            arrival,start,end~23:59:00,0:00:00,0:01:00   | 86340 86400 86460 SERVED
            arrival,start,end~9:00:00,0:00:00,9:01:00    | 32400 NaN 32460 ABANDONED
            """)
    void aVisitFollowsFromWhicheverColumnsThereAre(String text, String visit) {
        assertThat(Logs.visit(Logs.read(folder, text).traces().get(0), 0)).isEqualTo(visit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            arrival,start,end~,2,3                    | no arrival time
            arrival,start,service~1,,3                 | a service with no start or wait
            arrival,wait,service~1,-2,3               | a negative duration
            arrival,end,service~1,3,~,4,1           | served, but with no start; 1 no arrival time
            arrival,start,end~1,3,2                   | the end is before the start
            arrival,start,end,outcome~1,,2,served     | served, but with no start
            arrival,start,end,outcome~1,2,,served     | served, but with no time of service
            """)
    void aRowThatMakesNoVisitIsCountedWithItsReason(String text, String reason) {
        assertThatThrownBy(() -> Logs.read(folder, text))
                .hasMessageEndingWith("log.csv: no row is left to use: 1 " + reason);
    }

    @Test
    void aSumTiesWithTheTimeThatItSpells() {
        Trace trace =
                Logs.read(folder, "arrival,service~0.1,0.2~0.3,1").traces().get(0);
        assertThat(trace.end(0)).isEqualTo(trace.arrival(1));
    }
}
