package dev.lindley.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.NoAnswerException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Assertions that the numerical tests share. */
public final class Numbers {
    private Numbers() {}

    /** To a relative tolerance, so zero and infinity must be met exactly. */
    public static void assertClose(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(Double.isFinite(expected) ? tolerance * Math.abs(expected) : 0));
    }

    public static void assertClose(double actual, double expected) {
        assertClose(actual, expected, 1e-13);
    }

    public static void assertClose(double[] actual, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertClose(actual[i], expected[i]);
        }
    }

    public static void assertRefused(NoAnswerException.Kind kind, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        NoAnswerException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(kind));
    }
}
