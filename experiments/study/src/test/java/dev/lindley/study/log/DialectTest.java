package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
    @TempDir
    Path folder;

    @Test
    void simmersStartIsTheArrival() {
        Log log = Logs.read(
                folder,
                "name,start_time,end_time,activity_time,finished,replication~a,1,4,3,TRUE,1~b,2,6,2,TRUE,1~c,3,3,0,FALSE,1"
                        + "~d,3.5,5,0,FALSE,1~e,5.5,NA,NA,FALSE,1");
        assertThat(Logs.visits(log))
                .containsExactly(
                        "1 1 4 SERVED",
                        "2 4 6 SERVED",
                        "3 NaN 3 REFUSED",
                        "3.5 NaN 5 ABANDONED",
                        "5.5 NaN infinity PRESENT");
        assertThatThrownBy(() -> Logs.read(
                        folder, "name,start_time,end_time,activity_time,resource~a,1,2,1,nurse~a,2,3,1,doctor"))
                .hasMessageContaining("`where` resource=nurse");
    }

    @Test
    void ciwsNodesAreNotPooled() {
        String text =
                "id_number,node,arrival_date,waiting_time,service_start_date,service_time,service_end_date,exit_date,record_type"
                        + "~1,1,1.0,0.0,1.0,2.0,3.0,3.0,service~1,2,3.0,0.0,3.0,1.0,4.0,4.0,service~2,1,1.5,0.5,nan,nan,nan,2.0,renege";
        assertThatThrownBy(() -> Logs.read(folder, text))
                .hasMessageContaining("several nodes; choose one with `where` node=1");
        assertThat(Logs.visits(Logs.read(folder, text, LogOptions.NONE.withCondition("node=1"))))
                .containsExactly("1 1 3 SERVED", "1.5 NaN 2 ABANDONED");
    }

    @Test
    void ciwsFirstRecordsAreKnownByTheirSums() {
        assertThat(Logs.visits(
                        Logs.read(folder, "1,0,1,1.5,0.0,1.5,2.0,3.5,0.0,3.5~2,0,1,2.0,1.5,3.5,1.0,4.5,0.25,4.75")))
                .containsExactly("1.5 1.5 3.5 SERVED", "2 3.5 4.5 SERVED");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void slurmsStepsAreNoJobs(boolean parsable) {
        String day = "1970-01-01T00:00:";
        List<List<String>> rows = List.of(
                List.of("JobID", "Submit", "Start", "End", "State"),
                List.of("7", day + "01", day + "02", day + "05", "FAILED"),
                List.of("7.batch", day + "02", day + "02", day + "05", "FAILED"),
                List.of("8_1", day + "03", "None", day + "04", "CANCELLED by 1000"),
                List.of("9", day + "04", day + "05", day + "07", "CANCELLED+"),
                List.of("10", day + "06", "Unknown", "Unknown", "PENDING"));
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> parsable ? String.join("|", row) : "%-8s %19s %19s %19s %17s".formatted(row.toArray()))
                .toList());
        if (!parsable) {
            lines.add(1, "-------- " + ("-".repeat(19) + " ").repeat(3) + "-".repeat(17));
        }
        Log log = Logs.read(folder, String.join("~", lines));
        assertThat(Logs.visits(log))
                .containsExactly("1 2 5 SERVED", "3 NaN 4 ABANDONED", "4 5 7 SERVED", "6 NaN infinity PRESENT");
        assertThat(log.dropped()).containsExactly(entry("a step of a job", 1L));
    }

    @Test
    void asterisksDurationIsTheStay() {
        Log log = Logs.read(
                folder,
                "calldate,duration,billsec,disposition~1970-01-01 00:01:00,50,40,ANSWERED~1970-01-01 00:02:00,20,0,NO ANSWER");
        assertThat(Logs.visits(log)).containsExactly("60 70 110 SERVED", "120 NaN 140 ABANDONED");
    }

    @Test
    void aStandardWorkloadIsInSeconds() {
        IntFunction<String> rest = status -> " 4 -1 -1 4 600 -1 " + status + " 1 1 -1 1 -1 -1 -1";
        String text = "; Version: 2.2~; Note: a, b; c~;~  1  0  60\t120" + rest.apply(1) + "~2 60 30 -1" + rest.apply(5)
                + "~3 120 60 60" + rest.apply(0) + "~3 120 60 30" + rest.apply(2);
        Log log = Logs.read(folder, text, LogOptions.NONE.withUnit(Unit.MINUTES));
        assertThat(Logs.visits(log)).containsExactly("0 1 3 SERVED", "1 NaN 1.5 ABANDONED", "2 3 4 SERVED");
        assertThat(log.read()).isEqualTo(4);
    }
}
