package dev.lindley.analytic.markov;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MomentsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Test
    void rawMomentsGoThereAndBack() {
        Moments moments = Moments.raw(4, 25);
        assertThat(moments).isEqualTo(new Moments(4, 3));
        assertThat(moments.second()).isEqualTo(25);
        assertThat(moments.plus(new Moments(1, 4))).isEqualTo(new Moments(5, 5));
        assertThat(Moments.raw(0.1, 0.01).sd()).isZero();
    }

    @Test
    void whatDoesNotExistStaysInfinite() {
        assertThat(Moments.raw(2, NONE).plus(new Moments(1, 1))).isEqualTo(new Moments(3, NONE));
        assertThat(Moments.raw(NONE, NONE).plus(new Moments(1, 1))).isEqualTo(new Moments(NONE, NONE));
        assertThat(Moments.raw(NONE, NONE).second()).isEqualTo(NONE);
    }
}
