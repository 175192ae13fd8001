package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.study.input.Kendall;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private static Optional<String> objection(char letter, int order, Law best, double pValue) {
        return Diagnostics.rejectedLaw(
                "times",
                LawChoice.of(new Kendall.Symbol(letter, order)),
                List.of(new Candidate("best", best, 0, 0, pValue)));
    }

    @Test
    void aLawIsRejectedForItsConstancyStagesOrFit() {
        assertThat(objection('D', 0, new Exponential(1), 1))
                .contains("the times are not constant, as the model has them");
        assertThat(objection('M', 0, new Deterministic(1), Double.NaN))
                .contains("the times are constant, which the model's law is not");
        assertThat(objection('E', 2, new Erlang(4, 1), 1)).contains("the times look like 4 Erlang stages, not 2");
        assertThat(objection('M', 0, new Exponential(1), 0.005))
                .contains("the best law does not fit the times (Anderson-Darling, p <= 0.005)");
        assertThat(List.of(
                        objection('D', 0, new Deterministic(1), Double.NaN),
                        objection('G', 0, new Deterministic(1), Double.NaN),
                        objection('E', 2, new Erlang(3, 1), 0.01)))
                .allMatch(Optional::isEmpty);
    }

    /** Days of ten hours, whose counts go up and down by about their standard deviation. */
    private static List<Fitted.Period> days(int count, double first, double last) {
        return IntStream.range(0, count)
                .mapToObj(day -> {
                    double mean = 10 * (first + (last - first) * day / (count - 1));
                    return new Fitted.Period(day, false, mean + (day % 2 == 0 ? 1 : -1) * Math.sqrt(mean), 10);
                })
                .toList();
    }

    @Test
    void aTrendIsNamedAndFewDaysAreStillCompared() {
        assertThat(Diagnostics.varyingDays(days(365, 14, 27), 1).orElseThrow()).contains("it grows from 14 to 27");
        assertThat(Diagnostics.varyingDays(days(365, 20, 20), 1)).isEmpty();
        assertThat(Diagnostics.varyingDays(days(365, 20, 21), 1)).isEmpty();
        assertThat(Diagnostics.varyingDays(days(3, 40, 10), 1).orElseThrow()).contains("differs between days");
    }

    @Test
    void aRateMustVaryBeyondChance() {
        double[] gaps =
                new SplittableRandom(1).doubles(400).map(u -> -Math.log1p(-u)).toArray();
        Function<Double, List<Fitted.Period>> halves = first ->
                List.of(new Fitted.Period(0, false, first, 200), new Fitted.Period(200, false, 400 - first, 200));
        assertThat(Diagnostics.varyingRate(
                        halves.apply(220.0), Diagnostics.dispersion(gaps).orElseThrow()))
                .isEmpty();
        assertThat(Diagnostics.varyingRate(
                                halves.apply(300.0),
                                Diagnostics.dispersion(gaps).orElseThrow())
                        .orElseThrow())
                .contains("from 0.5 to 1.5");
        assertThat(Diagnostics.correlatedGaps(gaps)).isEmpty();
        assertThat(Diagnostics.correlatedGaps(Arrays.stream(gaps).sorted().toArray()))
                .isPresent();
    }
}
