package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calibration study in small. Each bound on an error is the promise with 3.5 binomial standard errors of room. */
class CalibrationTest {
    private static final int SEEDS = 60;
    private static final double MOST_WRONG = 0.05 + 3.5 * Math.sqrt(0.05 * 0.95 / SEEDS);

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 7})
    void intervalsVerdictsAndChoicesKeepTheirErrorRates(int model) {
        Trials trials = new Trials(OrdinaryCases.ALL.get(model), SEEDS);
        List<Coverage> coverages =
                List.of(Coverage.ofReplications(trials), Coverage.ofBatchMeans(trials), Coverage.toPrecision(trials));
        VerdictRates verdicts = VerdictRates.measure(trials);
        SelectionRates choices = SelectionRates.measure(trials);

        assertThat(coverages).flatMap(Coverage::covered).allMatch(share -> share.value() >= 1 - MOST_WRONG);
        assertThat(List.of(
                        verdicts.rightDisagrees(),
                        verdicts.edgeDisagrees(),
                        verdicts.edgeAgrees(),
                        verdicts.farAgrees(),
                        choices.wrong()))
                .allMatch(share -> share.value() <= MOST_WRONG);
        // Promising nothing would keep every error rate too.
        assertThat(coverages).map(Coverage::warned).allMatch(share -> share.value() < 0.25);
        assertThat(List.of(verdicts.rightUndecided(), choices.undecided())).allMatch(share -> share.value() < 0.25);
    }
}
