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
            call_started,call_answered,call_ended,wait_length~1,2,4,1 | {ARRIVAL=call_started, START=call_answered, END=call_ended}
            Submit,Serv_start,Serv_end~1,2,4                     | {ARRIVAL=Submit, START=Serv_start, END=Serv_end}
            PatientArrivalTime,wait_length,TalkSeconds~1,2,4     | {ARRIVAL=PatientArrivalTime, SERVICE=TalkSeconds, WAIT=wait_length}
            Checked In,queue_length,consultation duration~1,2,4  | {ARRIVAL=Checked In, SERVICE=consultation duration}
            created_at,scheduled_start,hold_start,closed_at~1,2,3,4 | {ARRIVAL=created_at, END=closed_at}
            start_time,end_time,wait,service~1,4,1,2~2,9,4,3~5,10,4,1 | {ARRIVAL=start_time, END=end_time, SERVICE=service, WAIT=wait}
            start_time,end_time,wait,service~2,4,1,2~6,9,4,3~9,10,4,1 | {START=start_time, END=end_time, WAIT=wait}
            arrival,departure,elapsed~1,4,3~2,7,5                | {ARRIVAL=arrival, END=departure}
            days_since_registration,service~1,2                  | {SERVICE=service}
            arrival,wait,duration,end~1,1,3,4~2,2,6,8~5,3,4,9       | {ARRIVAL=arrival, END=end, WAIT=wait}
            arrival,wait,Time in system~1,1,3                    | {ARRIVAL=arrival, WAIT=wait, STAY=Time in system}
            Call time,Speed of answer (s),Talk (s)~9:00:00,5,60  | {ARRIVAL=Call time, SERVICE=Talk (s), WAIT=Speed of answer (s)}
            Ticket issued,Time called to counter,Consultation~1,2,3 | {ARRIVAL=Ticket issued, START=Time called to counter, SERVICE=Consultation}
            Time Since Last Arrival,Service Time~1,2             | {SERVICE=Service Time, GAP=Time Since Last Arrival}
            arrival_date,arrival_time~2024-03-01,9:00:00         | {ARRIVAL=arrival_time, DATE=arrival_date}
            when~2024-03-01 9:00:00~2024-03-01 9:05:00           | {ARRIVAL=when}
            arrival,answered,talk_time~1,1,2~2,0,                | {ARRIVAL=arrival, SERVICE=talk_time, OUTCOME=answered}
            1,1.5,2,4,done~2,2.5,4,5,done                        | {ARRIVAL=column 2, START=column 3, END=column 4, OUTCOME=column 5}
            """)
    void columnsAreFoundByHeadingOrOrder(String text, String columns) {
        assertThat(Logs.read(folder, text).columns()).hasToString(columns);
    }

    @Test
    void unusedTimesAreANoteOrWhereSomethingIsLackingAWarning() {
        assertThat(Logs.read(folder, "arrival,start,end,paid~9:00:00,9:01:00,9:02:00,9:03:00")
                        .notes())
                .contains("these columns of times were not used: 'paid'");
        assertThat(Logs.read(folder, "arrival,triage start,doctor start~9:00:00,9:01:00,9:02:00")
                        .warnings())
                .singleElement()
                .asString()
                .contains("'triage start', 'doctor start'", "`start`");
    }

    @Test
    void oneWhoNeverStartedArrivesByASpareColumn() {
        Log log = Logs.read(
                folder,
                "line_entry,wait,outcome,start,end~8:59:50,5,agent,9:00:05,9:01:05~9:10:00,30,hang,0:00:00,0:00:00");
        assertThat(Logs.visits(log)).containsExactly("32400 32405 32465 SERVED", "33000 NaN 33030 ABANDONED");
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
