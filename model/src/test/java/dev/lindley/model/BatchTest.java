package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void sizesCountFromOne() {
        assertThat(new Batch.Table(List.of(0.5, 0.25, 0.25)).mean()).isEqualTo(1.75);
        assertThatThrownBy(() -> new Batch.Fixed(0)).hasMessageStartingWith("size:");
        assertThatThrownBy(() -> new Batch.Geometric(0.9)).hasMessageStartingWith("mean:");
    }

    @Test
    void aBatchOfOneIsSingleUnderAnyName() {
        assertThat(List.of(Batch.single(), new Batch.Geometric(1), new Batch.Table(List.of(1.0, 0.0))))
                .allMatch(Batch::isSingle);
        assertThat(new Batch.Geometric(1.001).isSingle()).isFalse();
    }
}
