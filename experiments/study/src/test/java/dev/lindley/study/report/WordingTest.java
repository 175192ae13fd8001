package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {

    @ParameterizedTest
    @CsvSource({
        "db.L,number in system",
        "W_sd,sd of time in system",
        "Wq_p95,95% point of wait",
        "level2_visit_sd,sd of one stay at level 2",
        "level1_L,number in system at level 1",
        "peakedness,variance / mean of the number",
        "levels_of_mine,''"
    })
    void aMetricIsPutInWords(String metric, String words) {
        assertThat(Wording.label(Metric.named(metric))).isEqualTo(words);
    }

    @Test
    void aValueEndsAtTheSecondDigitOfItsHalfWidth() {
        Interval interval = new Interval(4.10049, 0.006, 4.08849, 4.11249);
        assertThat(Wording.value(interval) + " " + Wording.range(interval)).isEqualTo("4.100 [4.088, 4.112]");
    }

    @Test
    void aHugePercentageIsNotWrittenOut() {
        assertThat(Wording.signedPercent(-0.01234)).isEqualTo("-1.23%");
        assertThat(Wording.signedPercent(2.923e28)).isEqualTo("+2.92e+30%");
    }
}
