package dev.lindley.simulator.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import umontreal.ssj.rng.RandomStream;

class GeneratorTest {
    static Stream<Generator> generators() {
        return Stream.of(Generator.XOSHIRO, Generator.MRG32K3A, Generator.antithetic(), Generator.sobol(3));
    }

    private static double[] firstFew(RandomStream stream) {
        double[] uniforms = new double[5];
        stream.nextArrayOfDouble(uniforms, 0, uniforms.length);
        return uniforms;
    }

    @ParameterizedTest
    @MethodSource("generators")
    void aStreamDependsOnItsSeedReplicationAndNameAlone(Generator generator) {
        double[] first = firstFew(generator.stream(1, 2, "service"));
        assertThat(firstFew(generator.stream(9, 2, "service"))).doesNotContain(first);
        assertThat(firstFew(generator.stream(1, 3, "service"))).doesNotContain(first);
        assertThat(firstFew(generator.stream(1, 2, "arrivals"))).doesNotContain(first);
        assertThat(firstFew(generator.stream(1, 2, "service"))).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("generators")
    void wholeNumbersReachBothEndsOfTheirRange(Generator generator) {
        int[] drawn = new int[200];
        generator.stream(1, 1, "service").nextArrayOfInt(-1, 2, drawn, 0, drawn.length);
        assertThat(drawn).containsOnly(-1, 0, 1, 2);
    }

    @ParameterizedTest
    @MethodSource("generators")
    void aStreamCanBeRewoundToItsStartAndToItsSubstream(Generator generator) {
        RandomStream stream = generator.stream(1, 0, "patience");
        double[] start = firstFew(stream);
        stream.resetNextSubstream();
        double[] substream = firstFew(stream);
        assertThat(substream).doesNotContain(start);
        stream.resetStartSubstream();
        assertThat(firstFew(stream)).isEqualTo(substream);
        stream.resetStartStream();
        assertThat(firstFew(stream)).isEqualTo(start);
    }

    @Test
    void theSecondOfAnAntitheticPairMirrorsTheFirst() {
        double[] mirrored = Arrays.stream(firstFew(Generator.antithetic().stream(1, 4, "service")))
                .map(u -> 1 - u)
                .toArray();
        assertThat(firstFew(Generator.antithetic().stream(1, 5, "service"))).isEqualTo(mirrored);
    }

    @Test
    void theReplicationsOfASobolNetFallOneIntoEachStratum() {
        Generator sobol = Generator.sobol(3);
        assertThat(IntStream.range(8, 16)
                        .map(i -> (int) (8 * sobol.stream(1, i, "arrivals").nextDouble())))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
    }
}
