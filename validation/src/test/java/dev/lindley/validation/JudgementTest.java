package dev.lindley.validation;

import static dev.lindley.validation.Queues.briefRun;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.simulator.Results;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JudgementTest {
    private static final Results RUN = briefRun();

    private static Comparison of(String name, double expected, double observed, Verdict verdict) {
        return new Comparison(Comparison.Kind.METRIC, name, expected, Interval.exactly(observed), verdict, 1, "");
    }

    private static Judgement of(Verdict verdict, double more, Comparison... comparisons) {
        return new Judgement(
                verdict, List.of(comparisons), RUN, Optional.empty(), 0.01, 0.001, more, List.of("mind this"));
    }

    @Test
    void agreementCountsWhatWasJudged() {
        Comparison agreed = of("L", 1, 1, Verdict.AGREES);
        Comparison rare = of("p_loss", 1, 0, Verdict.TOO_RARE);
        assertThat(of(Verdict.AGREES, 0, agreed).summary())
                .isEqualTo("agrees: the comparison is within 1% (6,400 customers, seed 1, error rate 0.001)");
        assertThat(of(Verdict.AGREES, 0, agreed, agreed).summary()).contains("all 2 comparisons are within");
        assertThat(of(Verdict.AGREES, 0, agreed, rare, agreed).summary())
                .contains("all 2 comparisons that can be resolved are");
    }

    @Test
    void disagreementNamesTheLargestErrorAndItsDirection() {
        Comparison high = of("L", 5, 4, Verdict.DISAGREES);
        Comparison low = of("W", 1, 2, Verdict.DISAGREES);
        assertThat(of(Verdict.DISAGREES, 0, high.asClaimed()).summary())
                .startsWith("disagrees: the claim for L is 25% too high (");
        assertThat(of(Verdict.DISAGREES, 0, of("cost", -5, -4, Verdict.DISAGREES))
                        .summary())
                .contains("cost is 25% too low");
        assertThat(of(Verdict.DISAGREES, 0, high, low, of("Lq", 9, 1, Verdict.INCONCLUSIVE))
                        .summary())
                .contains("W is 50% too low, and 1 more is off");
        assertThat(of(Verdict.DISAGREES, 0, of("p_loss", 1, 0, Verdict.DISAGREES))
                        .summary())
                .contains("p_loss was never observed");
        assertThat(of(Verdict.APPROXIMATE, 0, high.with(Verdict.APPROXIMATE), low.with(Verdict.APPROXIMATE))
                        .summary())
                .contains("W is 50% too low, which is the approximation's own error");
    }

    @Test
    void theForecastIsRoundedUpOrGivenUp() {
        assertThat(of(Verdict.INCONCLUSIVE, 12_001).summary()).contains("about 13,000 more customers");
        assertThat(of(Verdict.INCONCLUSIVE, 1e15).summary()).contains("for any run to resolve");
    }

    @Test
    void comparisonsAreFoundByNameAndListedWithTheNotes() {
        Comparison stay = of("W", 2, 2, Verdict.AGREES);
        Judgement judgement = of(Verdict.AGREES, 0, of("L", 1, 1, Verdict.AGREES), stay);
        assertThat(judgement.get("W")).isEqualTo(stay);
        assertThatThrownBy(() -> judgement.get("Wq"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Wq");
        assertThat(judgement.toString().lines())
                .hasSize(4)
                .startsWith(judgement.summary())
                .endsWith("  " + stay, "  note: mind this");
    }
}
