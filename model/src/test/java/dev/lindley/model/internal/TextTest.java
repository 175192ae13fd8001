package dev.lindley.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0.30000000000000004, 0.3",
        "1234567.8, 1234568",
        "-0.000123456789, -0.000123457",
        "1.5e-7, 1.5e-7",
        "2e12, 2e12",
        "Infinity, infinity",
        "NaN, NaN"
    })
    void numbersHaveSixDigitsAndAllThoseBeforeThePoint(double value, String text) {
        assertThat(Text.number(value)).isEqualTo(text);
    }

    @Test
    void aShareJustBelowOneIsNeverShownAsAll() {
        assertThat(List.of(Text.percent(0.99999), Text.percent(0.05), Text.count(1_234_567)))
                .containsExactly("99.999%", "5%", "1,234,567");
    }

    @Test
    void suggestsOnlyANearMiss() {
        List<String> keys = List.of("servers", "service");
        assertThat(Text.suggestion("Servres", keys)).isEqualTo("did you mean 'servers'?");
        assertThat(Text.suggestion("agents", keys)).isEqualTo("choose from servers, service");
    }
}
