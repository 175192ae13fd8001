package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class IntervalTest {
    @Test
    void theHalfWidthIsThatOfTheFartherEnd() {
        Interval skewed = new Interval(-4, 1, -5, -2);
        assertThat(List.of(skewed.halfWidth(), skewed.precision())).containsExactly(2.0, 0.5);
        assertThat(DoubleStream.of(-5.1, -5, -2, -1.9).mapToObj(skewed::contains))
                .containsExactly(false, true, true, false);
    }

    @Test
    void aPointIsPreciseAndAnUnknownIsNot() {
        assertThat(Interval.exactly(0).precision()).isZero();
        assertThat(new Interval(Double.NaN, 1, 0, 1).precision()).isInfinite();
    }
}
