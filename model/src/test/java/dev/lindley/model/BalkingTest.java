package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BalkingTest {
    @Test
    void theLastProbabilityHoldsForEveryLongerLine() {
        Balking balking = new Balking(List.of(1.0, 0.5, 0.25));
        assertThat(IntStream.of(0, 1, 2, 3, Station.UNLIMITED).mapToObj(balking::joining))
                .containsExactly(1.0, 0.5, 0.25, 0.25, 0.25);
        assertThat(balking.isNever()).isFalse();
        assertThat(new Balking(List.of(1.0, 1.0)).isNever()).isTrue();
    }
}
