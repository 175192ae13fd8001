package dev.lindley.analytic.internal.law;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.Batch;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StagesTest {
    static Stream<Arguments> batches() {
        return Stream.of(
                Arguments.of(Batch.single(), 1.0),
                Arguments.of(new Batch.Fixed(3), 9.0),
                Arguments.of(new Batch.Geometric(2), 6.0),
                Arguments.of(new Batch.Table(List.of(0.5, 0.0, 0.5)), 5.0));
    }

    /** With J stages to an arrival, the mean number present is ρ(E[J²]/E[J] + 1) / 2(1 − ρ). */
    @ParameterizedTest
    @MethodSource("batches")
    void theMeanIsThatOfTheBulkQueue(Batch batch, double secondMoment) {
        Stages stages = new Stages(2, batch, 0.6);
        int extent = stages.extent();
        assertClose(IntStream.range(0, extent).mapToDouble(stages::present).sum(), 1);
        assertClose(IntStream.range(0, extent).mapToDouble(stages::ahead).sum(), 1);
        assertClose(
                IntStream.range(0, extent)
                        .mapToDouble(j -> j * stages.present(j))
                        .sum(),
                0.6 * (2 * secondMoment / batch.mean() + 1) / 0.8);
        assertClose(Stages.relativeSecondMoment(batch), secondMoment / (batch.mean() * batch.mean()));
    }

    @Test
    void aLoadTooNearOneIsRefused() {
        assertRefused(PAST_LIMIT, () -> new Stages(2, Batch.single(), 1 - 1e-9).extent());
    }
}
