package dev.lindley.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void anAmountIsNeverNegative() {
        assertThat(Scale.amount(3)).isEqualTo(new Scale(3, 0, Double.POSITIVE_INFINITY));
    }

    @Test
    void whatCannotVaryKeepsItsBoundsAndLosesItsUnit() {
        assertThat(Scale.SHARE.onlyIf(true)).isEqualTo(new Scale(1, 0, 1));
        assertThat(Scale.SHARE.onlyIf(false)).isEqualTo(new Scale(0, 0, 1));
    }
}
