package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource({"0.5, 0.5", ".5, 0.5", "+5e-1, 0.5", "1 / 4, 0.25", "\u22123/2, -1.5", "1_000_000, 1e6", "2., 2"})
    void aNumberMayBeSpeltInSeveralWays(String text, double value) {
        assertThat(Numerals.finite(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,5   | write decimals with a point
            1/0   | must be a finite number
            1e999 | must be a finite number
            1/2/3 | must be a number
            1_0   | must be a number
            1d    | must be a number
            0x1p3 | must be a number
            2.5   | must be a whole number
            3e9   | must be at most
            9223372036854775808 | must be at most
            """)
    void whatIsNoCountIsRefused(String text, String message) {
        assertThatThrownBy(() -> Numerals.count(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSeedKeepsEveryDigit() {
        assertThat(Numerals.whole("9007199254740993")).isEqualTo((1L << 53) + 1);
    }

    @Property(seed = "1", tries = 200)
    void everyDoubleReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits & ~(1L << 62));
        assertThat(Numerals.finite(Double.toString(value))).isEqualTo(value);
    }
}
