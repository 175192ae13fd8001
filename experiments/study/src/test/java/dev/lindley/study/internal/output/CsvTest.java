package dev.lindley.study.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

    private static String row(Object... cells) throws IOException {
        StringWriter out = new StringWriter();
        Csv.write(Stream.of(List.of(cells)), out);
        return out.toString();
    }

    @Test
    void numbersKeepFullPrecisionAndTheirSign() throws IOException {
        assertThat(row(1.0 / 3, -2, -0.5, Double.NaN, Double.POSITIVE_INFINITY))
                .isEqualTo("0.3333333333333333,-2,-0.5,,\n");
    }

    @Test
    void anySeparatorIsQuoted() throws IOException {
        assertThat(row("a,b", "a;b", "a\tb", "a\nb", "a\"b", "a b"))
                .isEqualTo("\"a,b\",\"a;b\",\"a\tb\",\"a\nb\",\"a\"\"b\",a b\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1"})
    void aFormulaStaysText(String text) throws IOException {
        assertThat(row(text)).isEqualTo("'" + text + "\n");
    }
}
