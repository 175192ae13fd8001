package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogShapesTest {
    @TempDir
    Path folder;

    @Test
    void gapsAddUpWithinEachGroupAndOverRowsThatAreNotAskedFor() {
        String text = "run,kind,interarrival,service~1,a,,1~1,b,2,1~1,a,3,1~2,a,4,1";
        Log log = Logs.read(folder, text, LogOptions.NONE.withCondition("kind=a"));
        assertThat(Logs.visits(log)).containsExactly("0 0 1 SERVED", "5 5 6 SERVED", "4 4 5 SERVED");
        assertThat(log.traces()).extracting(Trace::from).containsOnly(0.0);
    }

    @Test
    void gapsOnAClockMayAddUpToDays() {
        Log log = Logs.read(
                folder, "gap,service~20:00:00,0:30:00~20:00:00,0:30:00", LogOptions.NONE.withUnit(Unit.HOURS));
        assertThat(Logs.visits(log)).containsExactly("20 20 20.5 SERVED", "40 40 40.5 SERVED");
    }

    @Test
    void eventsMakeVisitsInAnyOrderAndEveryRowIsCounted() {
        String text =
                "id,event,time~b,Service End,7~a,arrival,1~a,start_service,1~b,arrival,2~c,arrival,3~c,renege,4~a,coffee,2"
                        + "~a,depart,5~b,start_service,5~a,arrival,20~a,start_service,20~a,depart,21";
        Log log = Logs.read(folder, text, Logs.window(null, "10"));
        assertThat(Logs.visits(log)).containsExactly("1 1 5 SERVED", "2 5 7 SERVED", "3 NaN 4 ABANDONED");
        assertThat(log.dropped())
                .containsOnly(entry("an event of another kind", 1L), entry("outside `from` and `until`", 3L));
        assertThat(log.warnings()).singleElement().asString().contains("'coffee' (1 row)");
    }

    @Test
    void aConditionOnACasesFirstEventChoosesTheWholeCase() {
        String text = "id,event,time,kind~1,arrive,1,a~2,arrive,2,b~1,leave,3,~2,leave,4,";
        Log log = Logs.read(folder, text, LogOptions.NONE.withCondition("kind=a"));
        assertThat(Logs.visits(log)).containsExactly("1 NaN 3 SERVED");
        assertThat(log.warnings()).isEmpty();
    }

    @Test
    void appointmentsWithAPartySizeAreNoCountsAndRisingCountsAreAskedAbout() {
        assertThat(Logs.read(folder, "arrival,service,count~9:00:00,60,2~9:05:00,70,1~9:10:00,80,3")
                        .counts())
                .isEmpty();
        assertThatThrownBy(() -> Logs.read(folder, "hour,arrivals~1,2~2,3~3,5~4,8~5,9~6,12~7,15"))
                .hasMessageContaining("`count`");
    }

    @Test
    void gapsHaveNoPlaceOnAClock() {
        String text = "interarrival,start,end~60,9:00:00,9:01:00~70,9:01:10,9:02:00";
        assertThat(Logs.read(folder, text).known()).doesNotContain(Role.ARRIVAL);
        assertThatThrownBy(() -> Logs.read(folder, text, Logs.columns(Map.of(Role.GAP, "1"))))
                .hasMessageContaining("cannot be placed");
    }

    @Test
    void theUserMayNameTheEvents() {
        LogOptions named = Logs.columns(Map.of(Role.CASE, "who", Role.EVENT, "what", Role.TIME, "when"));
        String text = "who,what,when~1,A,1~1,B,2~1,C,4~2,A,3~2,X,3.5";
        assertThatThrownBy(() -> Logs.read(folder, text, named)).hasMessageContaining("none of its words is known");
        LogOptions told = named.withColumn(Role.ARRIVAL, "A")
                .withColumn(Role.START, "B")
                .withColumn(Role.END, "C,D")
                .withOutcome("X", Outcome.ABANDONED);
        Log log = Logs.read(folder, text, told);
        assertThat(Logs.visits(log)).containsExactly("1 2 4 SERVED", "3 NaN 3.5 ABANDONED");
        assertThat(log.warnings()).containsExactly("no row has the event 'D'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval,arrivals~08:00,12~08:30,19~09:00,5~Total,36",
                "period,Calls Offered~08:00-08:30,12~08:30-09:00,19~09:00-09:30,5",
                "date,time,count~1970-01-01,9:00,5~1970-01-01,8:30,19~1970-01-01,8:00,12"
            })
    void countsCoverTheirIntervals(String text) {
        assertThat(Logs.read(folder, text, LogOptions.NONE.withUnit(Unit.HOURS)).counts())
                .containsExactly(
                        new Log.Count(0, 8, 8.5, 12), new Log.Count(0, 8.5, 9, 19), new Log.Count(0, 9, 9.5, 5));
    }

    @Test
    void anIntervalWithoutARowIsClosedUnlessTheSystemNeverIs() {
        String text = "time,count~1,5~2,3~3,4~6,2";
        assertThat(Logs.read(folder, text).counts()).hasSize(4);
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("`always_open`");
        assertThat(Logs.read(folder, text, LogOptions.NONE.withoutClosedHours().withWindow("2", "7"))
                        .counts())
                .extracting(Log.Count::arrivals)
                .containsExactly(3L, 4L, 0L, 0L, 2L);
    }

    @Test
    void countsAreNotTakenForInstantsAndAShapeRefusesTheColumnsOfAnother() {
        assertThatThrownBy(() -> Logs.read(folder, "shift,arrivals~early,12~late,7~night,9"))
                .hasMessageContaining("`count`");
        assertThatThrownBy(() -> Logs.read(
                        folder,
                        "t,n,s~1,2,3",
                        Logs.columns(Map.of(Role.TIME, "t", Role.COUNT, "n", Role.SERVICE, "s"))))
                .hasMessageContaining("`service`: has no meaning in a log with a row for each interval");
        assertThatThrownBy(() -> Logs.read(folder, "t,service~1,2", Logs.columns(Map.of(Role.TIME, "t"))))
                .hasMessageContaining("`time`: goes with");
    }
}
