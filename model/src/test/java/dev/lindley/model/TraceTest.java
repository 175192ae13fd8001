package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    @Test
    void aWindowCensorsWhatHadNotHappened() {
        Trace.Builder rows = Trace.builder();
        rows.visit(0, 0, 1, Outcome.SERVED);
        rows.visit(1, 1, 6, Outcome.SERVED);
        rows.visit(3, 6, 7, Outcome.SERVED);
        rows.visit(9, 9, 10, Outcome.SERVED);
        Trace trace = rows.window(2, 5);
        assertThat(List.of(trace.size(), trace.initial(), trace.arrivals())).containsExactly(2, 1, 1);
        assertThat(trace.outcome(0)).isEqualTo(Outcome.PRESENT);
        assertThat(trace.end(0)).isInfinite();
        assertThat(trace.start(1)).isNaN();
    }

    @Test
    void aTraceDoesNotChangeWhenItsBuilderIsUsedAgain() {
        Trace.Builder rows = Trace.builder();
        IntStream.range(0, 100).forEach(i -> rows.visit(i, i, i + 0.5, Outcome.SERVED));
        Trace first = rows.window(0, 100);
        rows.visit(7, 8, 9, Outcome.SERVED);
        assertThat(List.of(first.arrival(0), first.end(99))).containsExactly(0.0, 99.5);
        assertThat(rows.window(0, 10).size()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"4, 4, 5", "6, 5, 7", "6, 8, 7", "6, NaN, 5", "NaN, 6, 7"})
    void refusesAVisitThatIsOutOfOrder(double arrival, double start, double end) {
        Trace.Builder rows = Trace.builder();
        rows.visit(5, 5, 6, Outcome.SERVED);
        assertThatThrownBy(() -> rows.visit(arrival, start, end, Outcome.SERVED))
                .hasMessageStartingWith("visit 2 is out of order");
    }
}
