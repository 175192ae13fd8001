package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    @Test
    void theLimitsThemselvesAreAllowed() {
        assertThat(Limits.states(3e7)).isEqualTo(30_000_000);
        assertThatCode(() -> Limits.operations(1e11)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.000_001, Double.NaN})
    void moreOrAnUnknownAmountIsRefused(double factor) {
        assertRefused(PAST_LIMIT, () -> Limits.states(3e7 * factor));
        assertRefused(PAST_LIMIT, () -> Limits.operations(1e11 * factor));
    }
}
