package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.study.input.Kendall;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private static Optional<String> objection(char letter, int order, Law best, double pValue) {
        return Diagnostics.rejectedLaw(
                "times",
                LawChoice.of(new Kendall.Symbol(letter, order)),
                List.of(new Candidate("best", best, 0, 0, pValue)));
    }

    private static Interval around(double value, double error) {
        return new Interval(value, error, value - 2 * error, value + 2 * error);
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

    @Test
    void aWaitIsDistantIfItIsFarOffOrClearlyOff() {
        assertThat(Diagnostics.distantWait(around(1.2, 0.01), around(1, 0.01), 1)
                        .orElseThrow())
                .endsWith("the log shows 1.2");
        assertThat(Diagnostics.distantWait(around(2, 1), around(1, 1), 1).orElseThrow())
                .contains("too short");
        assertThat(Diagnostics.distantWait(around(1.2, 1), around(1, 1), 1)).isEmpty();
        assertThat(Diagnostics.distantWait(around(0.04, 0), around(0.01, 0), 1)).isEmpty();
    }

    @Test
    void aRateMustVaryBeyondChance() {
        double[] gaps =
                new SplittableRandom(1).doubles(400).map(u -> -Math.log1p(-u)).toArray();
        Function<Double, List<Fitted.Period>> halves = first ->
                List.of(new Fitted.Period(0, false, first, 200), new Fitted.Period(200, false, 400 - first, 200));
        assertThat(Diagnostics.varyingRate(halves.apply(220.0), gaps)).isEmpty();
        assertThat(Diagnostics.varyingRate(halves.apply(300.0), gaps).orElseThrow())
                .contains("from 0.5 to 1.5");
        assertThat(Diagnostics.correlatedGaps(gaps)).isEmpty();
        assertThat(Diagnostics.correlatedGaps(Arrays.stream(gaps).sorted().toArray()))
                .isPresent();
    }
}
