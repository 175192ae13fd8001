package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class ConvertersTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    @Test
    void numbersOfEveryTypeMayBeFractions() {
        Invocation run = run(
                "solve M/M/14 --arrival-rate 10/3 --service-rate 1/3 --threads 4/2 --metrics utilization --format json");
        assertThat(run.at("metrics.utilization.value").number()).isCloseTo(10.0 / 14, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"1e8,100000000", "1_000,1000", "1e6/4,250000", "9223372036854775807,9223372036854775807"})
    void wholeNumbersAreExact(String text, long value) {
        assertThat(Converters.whole(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10/3", "1/0", "1/2", "1.5", "3e9", "", "many"})
    void whatIsNoCountIsRefused(String text) {
        assertThatThrownBy(() -> Converters.count(text)).isInstanceOf(TypeConversionException.class);
    }
}
