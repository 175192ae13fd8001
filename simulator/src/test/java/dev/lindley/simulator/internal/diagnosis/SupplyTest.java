package dev.lindley.simulator.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Pareto;
import dev.lindley.simulator.random.Sampler;
import org.junit.jupiter.api.Test;

class SupplyTest {
    private static Supply of(Law law) {
        return new Supply(law.mean(), stream -> Sampler.of(law, stream));
    }

    @Test
    void aLightTailIsTypicalAtAnyLength() {
        assertThat(of(Exponential.withMean(2)).isTypicalOver(200, 1_000_000, 0)).isTrue();
        assertThat(of(Exponential.withMean(2)).isTypicalOver(1e30, 10_000, 0)).isTrue();
    }

    /** With shape 1.1, the draws too rare for a run of 10,000 hold 10,000^(−1/11) = 43% of the mean. */
    @Test
    void aRunThatMissesMuchOfTheMeanIsNot() {
        assertThat(of(new Pareto(1.1, 1)).isTypicalOver(10_000, 10_000, 0.1)).isFalse();
    }
}
