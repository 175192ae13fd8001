package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.analytic.markov.Moments;
import java.util.List;
import org.junit.jupiter.api.Test;

class GaussSeidelTest {
    /** The baseline must solve the same problem, up to its own truncation. */
    @Test
    void gaussSeidelFindsRaosPrintedValues() {
        Moments sojourn = new GaussSeidel(1.2, 0.6, 40, 20).sojourn();
        assertThat(List.of(sojourn.mean() - 26.180, sojourn.sd() - 7.636)).allMatch(error -> Math.abs(error) < 1e-3);
    }
}
