package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleSizeTest {
    @Test
    void eachKindMeetsItsOwnFunction() {
        assertThat(Stream.of(SampleSize.arrivals(3), SampleSize.horizon(2.5))
                        .map(size -> size.match(n -> n + " arrivals", time -> time + " long")))
                .containsExactly("3 arrivals", "2.5 long");
    }

    @Test
    void anEmptySampleIsRefused() {
        assertThatThrownBy(() -> SampleSize.arrivals(0)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> SampleSize.horizon(0)).isInstanceOf(BadInputException.class);
    }
}
