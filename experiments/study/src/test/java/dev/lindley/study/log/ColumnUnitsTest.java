package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Trace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnUnitsTest {
    @TempDir
    Path folder;

    private double firstService(String text, LogOptions options) {
        Trace trace = Logs.read(folder, text, options).traces().get(0);
        return trace.end(0) - trace.start(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arrival,wait,service,end~9:00,0,4,9:04~9:02,2,3,9:07~9:10,0,5,9:15",
                "arrival,service,end~9:00,4,9:04~9:02,3,9:07~9:10,5,9:15",
                "arrival,start,wait,service~9:00,9:01,1,4~9:02,9:05,3,3~9:06,9:08,2,5~9:10,9:13,3,1",
                "arrival,wait,service~9:00,0,4~9:01,3,3~9:02,5,2~9:03,6,5",
                "arrival,wait,end~9:00:10,0,9:04:10~9:01:10,3.0,9:09:40~9:02:40,7.0,9:15:10~9:04:10,11.0,9:21:00~9:30:00,0,9:35:00",
                "arrival,Service (mm:ss)~9:00,4:00",
                "arrival,Service (min.sec)~9:00,4",
                "arrival,Service (hh:mm)~9:00,0:04",
                "arrival,Service (mm:ss)~9:00,4:00:00.000~9:10,3:14:00.000",
                "arrival,ServiceMinutes~9:00,4",
                "arrival,Minutes of service~9:00,4",
                "arrival,service~(h:m),(min)~9:00,4~9:10,5",
                "arrival,service~9:00,4 min"
            })
    void minutesAreReadAsMinutesWhereTheFileShowsIt(String text) {
        assertThat(firstService(text, LogOptions.NONE)).isEqualTo(240);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arrival,start,wait,service~9:00:00,9:01:00,1,240~9:02:00,9:05:00,3,180~9:06:00,9:08:00,2,300",
                "arrival,service,end~9:00:00,240,13:30:00~9:02:00,200,11:30:00~9:04:00,180,14:00:00~9:06:00,220,12:00:00"
            })
    void secondsStaySecondsBesideAnotherColumnsMinutesOrLongStays(String text) {
        assertThat(firstService(text, LogOptions.NONE)).isEqualTo(240);
    }

    @Test
    void withoutEvidenceAnOddUnitIsAWarningThatNamesTheOption() {
        String text = "arrival,service~9:00,4~9:06,3~9:10,5~9:17,2";
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("`unit_of` service=minutes");
        LogOptions told = LogOptions.NONE.withUnitOf("service", Unit.MINUTES);
        assertThat(firstService(text, told)).isEqualTo(240);
        assertThat(Logs.read(folder, text, told).warnings()).isEmpty();
        String seconds = "arrival,service~9:00,240~9:06,180~9:10,300~9:17,120";
        assertThat(Logs.read(folder, seconds).warnings()).isEmpty();
        assertThat(Logs.read(folder, seconds, LogOptions.NONE.withUnit(Unit.MINUTES))
                        .warnings())
                .singleElement()
                .asString()
                .contains("`unit_of` service=seconds");
    }

    @Test
    void aUnitWithoutEffectAndColumnsThatDoNotAddUpAreWarnedOf() {
        assertThat(Logs.read(folder, "arrival,end~9:00:00,9:01:00", LogOptions.NONE.withUnitOf("end", Unit.HOURS))
                        .warnings())
                .singleElement()
                .asString()
                .contains("has no effect");
        assertThat(Logs.read(folder, "arrival,wait,service,end~1,30,30,2~3,60,60,5~7,0,60,8")
                        .warnings())
                .singleElement()
                .asString()
                .contains("0.017 times the wait and the service");
    }
}
