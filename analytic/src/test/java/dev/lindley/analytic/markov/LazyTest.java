package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LazyTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void aValueIsComputedOnceAndLate() {
        Lazy<Integer> lazy = Lazy.of(calls::incrementAndGet);
        assertThat(calls).hasValue(0);
        assertThat(List.of(lazy.get(), lazy.get())).containsExactly(1, 1);
    }

    @Test
    void aRefusalIsRemembered() {
        Lazy<Integer> lazy = Lazy.of(() -> Limits.states(1e9 * calls.incrementAndGet()));
        assertRefused(PAST_LIMIT, lazy::get);
        assertRefused(PAST_LIMIT, lazy::get);
        assertThat(calls).hasValue(1);
    }
}
