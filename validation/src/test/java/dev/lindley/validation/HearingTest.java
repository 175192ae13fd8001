package dev.lindley.validation;

import static dev.lindley.validation.Queues.briefRun;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HearingTest {
    private static final Results RUN = briefRun();

    private static Comparison open(Comparison.Kind kind, double expected, double standardError, double growth) {
        return new Comparison(
                kind, "x", expected, new Interval(0.5, standardError, 0, 9), Verdict.INCONCLUSIVE, growth, "");
    }

    /** A hearing that has met these comparisons, one at each look. */
    private static Hearing after(Claim.Standing standing, List<Metric> metrics, Comparison... script) {
        AtomicInteger look = new AtomicInteger();
        Hearing hearing = new Hearing(
                new Claim("x", metrics, 1, standing, (results, levels, tolerance) -> script[look.getAndIncrement()]),
                2000,
                Levels.missing(0.05));
        Stream.of(script).forEach(unused -> hearing.judge(RUN, 0.01, true));
        return hearing;
    }

    @ParameterizedTest
    @CsvSource({
        "AGREES, INCONCLUSIVE, AGREES",
        "AGREES, DISAGREES, DISAGREES",
        "INCONCLUSIVE, AGREES, AGREES",
        "TOO_RARE, INCONCLUSIVE, INCONCLUSIVE"
    })
    void aVerdictGivesWayOnlyToALaterOne(Verdict first, Verdict second, Verdict standing) {
        Comparison any = open(Comparison.Kind.METRIC, 0.5, 1, 2);
        assertThat(after(Claim.Standing.OPTIONAL, List.of(Metric.L), any.with(first), any.with(second))
                        .comparison()
                        .verdict())
                .isEqualTo(standing);
    }

    /**
     * The default budget is 312,500 times these 6,400 customers. Their correlation time of 10 explains a relative error of
     * up to √(30 · 10/6400) = 0.2165.
     */
    @ParameterizedTest
    @CsvSource({
        "METRIC, L, 1, 0.11, 312501, TOO_RARE",
        "METRIC, L, 1, 0.11, 312500, INCONCLUSIVE",
        "METRIC, L, 1, 0.10, 1e9, INCONCLUSIVE",
        "DISTRIBUTION, L, 1, 0.21, 1e9, INCONCLUSIVE",
        "DISTRIBUTION, L, 1, 0.22, 1e9, TOO_RARE",
        "METRIC, L, 0, 0.01, 1e9, TOO_RARE",
        "METRIC, p_loss, 1, 0.01, 1e9, TOO_RARE",
        "PREDICTION, L, NaN, 9, 1e9, INCONCLUSIVE"
    })
    void rarityIsWantOfEventsAndNotSlowness(
            Comparison.Kind kind, String metric, double expected, double error, double growth, Verdict verdict) {
        Hearing hearing =
                after(Claim.Standing.OPTIONAL, List.of(Metric.named(metric)), open(kind, expected, error, growth));
        assertThat(hearing.comparison().verdict()).isEqualTo(verdict);
        assertThat(hearing.usesTraces()).isEqualTo(kind == Comparison.Kind.PREDICTION);
        assertThat(hearing.wantsMoreThan(0)).isEqualTo(verdict == Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "OPTIONAL, TOO_RARE, false, false",
        "REQUIRED, TOO_RARE, true, true",
        "WITHHELD, INCONCLUSIVE, true, false"
    })
    void whatIsOutOfReachCountsOnlyIfItWasAskedFor(
            Claim.Standing standing, Verdict verdict, boolean counts, boolean getsMore) {
        Hearing hearing = after(standing, List.of(), open(Comparison.Kind.RATE, 1, 0.01, 1e9));
        assertThat(hearing.comparison().verdict()).isEqualTo(verdict);
        assertThat(hearing.usesTraces()).isTrue();
        assertThat(hearing.counts()).isEqualTo(counts);
        assertThat(hearing.wantsMoreThan(99)).isEqualTo(getsMore);
        assertThat(hearing.wantsMoreThan(100)).isFalse();
    }

    @Test
    void anAgreementLapsesWhenALaterEstimateBeliesIt() {
        Comparison agreed = open(Comparison.Kind.METRIC, 0.5, 1, 1).with(Verdict.AGREES);
        assertThat(after(Claim.Standing.REQUIRED, List.of(Metric.L), agreed, open(Comparison.Kind.METRIC, 0.6, 1, 2))
                        .comparison()
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    /** The room stays at 4, where the share of alpha would be 0.025 + (3.452/4)²/4 = 0.211 at every look. */
    @Test
    void aStandardErrorThatDoesNotFallGetsLessAtEachLook() {
        List<Double> shares = new ArrayList<>();
        Claim claim = new Claim("x", List.of(Metric.L), 1, Claim.Standing.REQUIRED, (results, levels, tolerance) -> {
            shares.add((1 - levels.toAgree().with(4)) / 2 * 550);
            return open(Comparison.Kind.METRIC, 1, shares.size() == 1 ? 1 : 0.0025, 2);
        });
        Hearing hearing = new Hearing(claim, 2000, Levels.of(1 / 550.0, 10, 1, 1));
        for (int look = 0; look < 4; look++) {
            hearing.judge(RUN, 0.01, true);
        }
        assertThat(shares.stream().mapToDouble(share -> share).toArray())
                .containsExactly(new double[] {0.211, 0.211, 0.025 + 1 / 6.0, 0.025 + 1 / 9.0}, within(1e-3));
    }
}
