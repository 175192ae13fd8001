package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeWordsTest {
    @TempDir
    Path folder;

    private static List<Outcome> outcomes(Log log) {
        Trace trace = log.traces().get(0);
        return IntStream.range(0, trace.size()).mapToObj(trace::outcome).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "status, Discharged, Did not wait", "Call Result, ANSWERED, NO ANSWER",
                "exit_reason, served, Abandoned in queue",
        "answered, Y, N", "is_abandoned, false, true", "disposition, Admitted, Left Without Being Seen"
    })
    void commonWordsAreKnown(String heading, String served, String left) {
        Log log = Logs.read(folder, "arrival,start,end," + heading + "~1,1,2," + served + "~3,4,4," + left);
        assertThat(outcomes(log)).containsExactly(Outcome.SERVED, Outcome.ABANDONED);
        assertThat(log.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"deal, done, lost", "treated, 1, 0"})
    void wordsAboutSomethingElseDoNotUndoAService(String heading, String yes, String no) {
        Log log = Logs.read(folder, "arrival,start,end," + heading + "~1,1,2," + yes + "~3,3,4," + no);
        assertThat(outcomes(log)).containsOnly(Outcome.SERVED);
        assertThat(log.warnings()).singleElement().asString().contains("`outcome`");
    }

    @Test
    void whoeverHangsUpAfterAServiceWasServed() {
        Log log = Logs.read(
                folder, "arrival,start,end,Result~1,1,2,Agent hung up~3,4,5,Caller hung up~6,,7,Caller hung up");
        assertThat(outcomes(log)).containsExactly(Outcome.SERVED, Outcome.SERVED, Outcome.ABANDONED);
    }

    @Test
    void unknownWordsAreListedUntilTheyAreExplained() {
        String text = "arrival,start,end,status~1,1,2,fertig~3,4,4,weg~5,5,6,fertig";
        assertThat(Logs.read(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("'fertig' (2 rows), 'weg' (1 row)", "`abandoned`");
        LogOptions told = LogOptions.NONE.withOutcome("FERTIG", Outcome.SERVED).withOutcome("weg", Outcome.ABANDONED);
        assertThat(outcomes(Logs.read(folder, text, told)))
                .containsExactly(Outcome.SERVED, Outcome.ABANDONED, Outcome.SERVED);
        assertThat(Logs.read(folder, text, told.withOutcome("voll", Outcome.REFUSED))
                        .warnings())
                .containsExactly("no row has the outcome 'voll'");
        assertThatThrownBy(() -> Logs.read(folder, "arrival,end~1,2", told))
                .hasMessageContaining("`outcome`: is needed");
    }
}
