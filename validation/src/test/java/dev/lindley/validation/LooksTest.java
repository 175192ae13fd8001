package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LooksTest {
    @Test
    void afterTwoLongStepsEachLookIsHalfAsLongAgainUntilTheBudgetEnds() {
        Looks looks = Looks.within(64 * 2500, 100);
        assertThat(IntStream.range(0, looks.count()).mapToLong(looks::length))
                .containsExactly(100L, 300L, 600L, 900L, 1350L, 2025L, 2500L);
    }

    @Test
    void aTinyBudgetGivesOneLook() {
        assertThat(Looks.within(1, 2000)).isEqualTo(new Looks(1, 1));
        assertThat(Looks.within(1, 2000).count()).isEqualTo(1);
    }
}
