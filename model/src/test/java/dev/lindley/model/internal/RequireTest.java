package dev.lindley.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class RequireTest {
    @Test
    void everyCheckRejectsNaN() {
        double nan = Double.NaN;
        List<Runnable> checks = List.of(
                () -> Require.positive("x", nan),
                () -> Require.nonNegative("x", nan),
                () -> Require.probability("x", nan),
                () -> Require.fraction("x", nan),
                () -> Require.distribution("x", List.of(nan)));
        checks.forEach(check -> assertThatThrownBy(check::run).hasMessageStartingWith("x: must be"));
    }

    @Test
    void boundsAreInclusiveButForAFraction() {
        assertThat(List.of(Require.probability("x", 0), Require.probability("x", 1), Require.nonNegative("x", 0)))
                .containsExactly(0.0, 1.0, 0.0);
        assertThat(List.of(Require.positive("x", 1e-60), Require.positive("x", 1e60)))
                .containsExactly(1e-60, 1e60);
        assertThatThrownBy(() -> Require.fraction("x", 1)).hasMessageContaining("write 5% as 0.05");
        assertThatThrownBy(() -> Require.between("x", 6, 1, 5)).hasMessage("x: must be at most 5, not 6");
    }

    @Test
    void probabilitiesAreRescaledOnlyAsFarAsTheyWereTyped() {
        assertThat(Require.distribution("x", List.of(0.333333, 0.333333, 0.333333)))
                .allSatisfy(p -> assertThat(p).isCloseTo(1 / 3.0, within(1e-16)));
        assertThatThrownBy(() -> Require.distribution("x", List.of(0.33, 0.33, 0.33)))
                .hasMessage("x: must sum to 1, but the sum is 0.99");
    }
}
