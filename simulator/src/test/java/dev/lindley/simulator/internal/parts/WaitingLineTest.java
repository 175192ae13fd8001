package dev.lindley.simulator.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Discipline;
import dev.lindley.model.Outcome;
import dev.lindley.simulator.internal.Runs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WaitingLineTest {
    private static Visit visit(int ticket, int classIndex) {
        return new Visit(classIndex, 0, 10 - ticket, ticket, null, false);
    }

    private static WaitingLine lineOf(Discipline discipline) {
        return DisciplineParts.of(discipline, () -> Runs.STREAMS.apply("order")).line();
    }

    /** The tickets, in order of service, of four customers whose classes are 1, 0, 1 and 0. */
    private static List<Long> served(WaitingLine line) {
        IntStream.range(0, 4).forEach(ticket -> line.add(visit(ticket, 1 - ticket % 2)));
        return Stream.generate(line::take).limit(4).map(Visit::ticket).toList();
    }

    @Test
    void eachDisciplineHasItsOrder() {
        Discipline.Ranked shortestFirst = Discipline.Job::work;
        assertThat(served(lineOf(Discipline.Standard.FCFS))).containsExactly(0L, 1L, 2L, 3L);
        assertThat(served(lineOf(Discipline.Standard.LCFS))).containsExactly(3L, 2L, 1L, 0L);
        assertThat(served(lineOf(Discipline.Standard.PRIORITY))).containsExactly(1L, 3L, 0L, 2L);
        assertThat(served(lineOf(Discipline.Standard.PREEMPTIVE))).containsExactly(1L, 3L, 0L, 2L);
        assertThat(served(lineOf(shortestFirst))).containsExactly(3L, 2L, 1L, 0L);
    }

    @Test
    void aRandomLineServesInEveryOrder() {
        WaitingLine line = lineOf(Discipline.Standard.RANDOM);
        assertThat(Stream.generate(() -> served(line)).limit(500).distinct()).hasSize(24);
    }

    @ParameterizedTest
    @EnumSource(Discipline.Standard.class)
    void thoseWhoAbandonAreNeverServed(Discipline.Standard discipline) {
        WaitingLine line = lineOf(discipline);
        for (int ticket = 0; ticket < 3000; ticket++) {
            Visit visit = visit(ticket, 0);
            line.add(visit);
            if (ticket % 1000 != 500) {
                visit.outcome = Outcome.ABANDONED;
                line.noteAbandonment();
            }
        }
        assertThat(line.size()).isEqualTo(3);
        assertThat(Stream.generate(line::take).limit(3).map(Visit::ticket))
                .containsExactlyInAnyOrder(500L, 1500L, 2500L);
    }
}
