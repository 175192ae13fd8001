package dev.lindley.simulator.random.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.simulator.random.Generator;
import java.util.List;
import org.junit.jupiter.api.Test;
import umontreal.ssj.rng.RandomStream;

class ChoiceTest {
    @Test
    void anIndexIsPickedInProportionToItsWeight() {
        Choice choice = new Choice(0, 1, 0, 3, 0);
        RandomStream stream = Generator.XOSHIRO.stream(1, 0, "");
        int[] counts = new int[5];
        for (int i = 0; i < 10_000; i++) {
            counts[choice.next(stream)]++;
        }
        assertThat(choice.total()).isEqualTo(4);
        assertThat(counts[0] + counts[2] + counts[4]).isZero();
        // Five standard deviations of the binomial count.
        assertThat(counts[1]).isCloseTo(2500, within(217));
    }

    @Test
    void aSingleChoiceDrawsNothing() {
        RandomStream stream = Generator.XOSHIRO.stream(1, 0, "");
        assertThat(Choice.of(List.of(1.0)).next(stream)).isZero();
        assertThat(stream.nextDouble())
                .isEqualTo(Generator.XOSHIRO.stream(1, 0, "").nextDouble());
    }
}
