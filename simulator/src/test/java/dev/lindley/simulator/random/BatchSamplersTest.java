package dev.lindley.simulator.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BatchSamplersTest {
    private static final int DRAWS = 20_000;

    /** The probabilities of sizes 1, 2 and 3. */
    private static final Map<Batch, List<Double>> CASES = Map.of(
            new Batch.Fixed(2), List.of(0.0, 1.0, 0.0),
            new Batch.Geometric(1), List.of(1.0, 0.0, 0.0),
            new Batch.Geometric(4), List.of(1 / 4.0, 3 / 16.0, 9 / 64.0),
            new Batch.Table(List.of(0.2, 0.0, 0.8)), List.of(0.2, 0.0, 0.8));

    @Test
    void everyBatchHasACase() {
        assertThat(Batch.class.getPermittedSubclasses())
                .allMatch(type -> CASES.keySet().stream().anyMatch(type::isInstance));
    }

    @Test
    void sizesHaveTheirProbabilities() {
        CASES.forEach((batch, probabilities) -> {
            double[] sizes = new double[DRAWS];
            Sampler.sizes(batch, Generator.XOSHIRO.stream(1, 0, "")).fill(sizes, DRAWS);
            for (int size = 1; size <= 3; size++) {
                double p = probabilities.get(size - 1);
                assertThat(share(sizes, size)).as("%s", batch).isCloseTo(p, within(5 * Math.sqrt(p * (1 - p) / DRAWS)));
            }
        });
    }

    private static double share(double[] sizes, int size) {
        return (double) Arrays.stream(sizes).filter(drawn -> drawn == size).count() / sizes.length;
    }
}
