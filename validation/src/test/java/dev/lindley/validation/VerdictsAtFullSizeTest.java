package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks at the default tolerance, which take millions of customers each. */
@Tag("slow")
class VerdictsAtFullSizeTest {
    private static Station.Builder queue(double load) {
        return Station.builder().arrivals(Poisson.withRate(load)).service(Exponential.withMean(1));
    }

    private static final Check HALF = Check.of(queue(0.5).build());

    @Test
    void theSolverAndTheEstimatorsAgreeWithSimulation() {
        Judgement j = HALF.run();
        assertThat(j.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(j.comparisons().stream().map(Comparison::kind))
                .contains(
                        Comparison.Kind.METRIC,
                        Comparison.Kind.DISTRIBUTION,
                        Comparison.Kind.RATE,
                        Comparison.Kind.PREDICTION);
    }

    @ParameterizedTest
    @CsvSource({"1, AGREES", "1.004, AGREES", "1.05, DISAGREES", "0.98, DISAGREES", "0, DISAGREES"})
    void aClaimIsJudgedAgainstTheTolerance(double claim, Verdict verdict) {
        assertThat(HALF.expect(Metric.L, claim).run().verdict()).isEqualTo(verdict);
    }

    @Test
    void aSmallBudgetIsInconclusiveAndForecastsWhatItNeeds() {
        Check heavy = Check.of(queue(0.8).build()).expect(Metric.L, 4).tolerance(0.002);
        Judgement brief = heavy.budget(1_000_000).run();
        assertThat(brief.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(brief.moreCustomers() / (double) heavy.run().results().customers())
                .isBetween(0.25, 4.0);
    }

    @Test
    void aRareQuantityIsReportedAsThat() {
        Check rare = Check.of(queue(0.1).capacity(12).build()).tolerance(0.05).budget(20_000_000);
        Judgement all = rare.run();
        assertThat(List.of(all.verdict(), all.get("p_loss").verdict()))
                .containsExactly(Verdict.AGREES, Verdict.TOO_RARE);
        assertThat(rare.expect(Metric.P_LOSS, 9e-13).run().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(rare.expect(Metric.P_LOSS, 0.01).run().verdict()).isEqualTo(Verdict.DISAGREES);
    }

    @Test
    void aWrongShapeWithTheRightMeanDisagrees() {
        assertThat(HALF.expectDistribution(Metric.W, Laws.distribution(new Gamma(1.15, 2))::cdf)
                        .run()
                        .verdict())
                .isEqualTo(Verdict.DISAGREES);
    }

    @Test
    void withoutASolverItTestsTheInvariantsAndSaysSo() {
        Judgement j = Check.of(queue(1.4)
                        .service(new Lognormal(1, 1))
                        .servers(2)
                        .capacity(6)
                        .patience(new Uniform(0, 4))
                        .build())
                .run();
        assertThat(j.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(j.get("littles_law").kind()).isEqualTo(Comparison.Kind.INVARIANT);
        assertThat(j.notes()).anyMatch(note -> note.contains("does not show"));
    }

    @Test
    void assertionsFailWithTheEvidenceAndInconclusiveIsNoPass() {
        assertThatThrownBy(() -> QueueAssertions.assertThat(queue(0.5).build()).hasMetric(Metric.L, 1.1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("disagrees", "too high", "seed 1", "expected 1.1");
        assertThatThrownBy(() -> QueueAssertions.assertThat(queue(0.5).build())
                        .using(c -> c.budget(1000))
                        .hasMetric(Metric.L, 1))
                .hasMessageContaining("inconclusive");
        Method wrong = model -> Optional.of(
                Solution.builder(model, "a guess").value(Metric.W, 2.2).build());
        assertThatThrownBy(() -> QueueAssertions.assertThat(queue(0.5).build()).agreesWith(wrong))
                .hasMessageContaining("W is");
    }
}
