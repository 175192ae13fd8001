package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LooksTest {
    @Test
    void eachLookIsHalfAsLongAgainUntilTheBudgetEnds() {
        Looks looks = Looks.within(64 * 400, 100);
        assertThat(IntStream.range(0, looks.count()).mapToLong(looks::length))
                .containsExactly(100L, 150L, 225L, 338L, 400L);
    }

    @Test
    void aTinyBudgetGivesOneLook() {
        assertThat(Looks.within(1, 2000)).isEqualTo(new Looks(1, 1));
        assertThat(Looks.within(1, 2000).count()).isEqualTo(1);
    }
}
