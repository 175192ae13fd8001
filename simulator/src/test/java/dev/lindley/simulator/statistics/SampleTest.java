package dev.lindley.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void ratiosMergeAsTheRatioOfTheirSums() {
        Sample both = Sample.ratio(1, 4, Scale.SHARE).plus(Sample.ratio(9, 12, Scale.SHARE));
        assertThat(both.weight()).isEqualTo(16);
        assertThat(both.mean()).isEqualTo(10.0 / 16);
        assertThat(both.variance()).isCloseTo(0.25 * 0.75 * 0.5 * 0.5, within(1e-15));
    }

    @Test
    void aRatioOfNothingHasNoValueAndDoesNotSpoilAnother() {
        Sample nothing = Sample.ratio(0, 0, Scale.SHARE);
        assertThat(nothing.mean()).isNaN();
        assertThat(nothing.plus(nothing)
                        .plus(Sample.ratio(1, 4, Scale.SHARE))
                        .plus(nothing)
                        .mean())
                .isEqualTo(0.25);
    }
}
