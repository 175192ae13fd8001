package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KendallTest {
    private static Kendall parse(String text) {
        return Kendall.parse(text).orElseThrow();
    }

    @Test
    void itReadsEveryPart() {
        assertThat(parse("E3^[X]/h2/4//9+M"))
                .isEqualTo(new Kendall(
                        "E3^[X]/h2/4//9+M",
                        new Kendall.Symbol('E', 3),
                        new Kendall.Symbol('H', 2),
                        4,
                        Station.UNLIMITED,
                        9,
                        true,
                        true));
        assertThat(Stream.of("M/M", "X/M/1", "M/M/1.5", "queue.yaml").map(Kendall::parse))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void twoRatesMakeAModel() {
        assertThat(new ModelFile(parse("E2/D/3/5").withRates(4, 2), "").model())
                .isEqualTo(Station.builder()
                        .name("E2/D/3/5")
                        .arrivals(new Erlang(2, 0.25))
                        .service(new Deterministic(0.5))
                        .servers(3)
                        .capacity(5)
                        .build());
        assertThatThrownBy(() -> parse("M/M/1").withRates(0, 1))
                .hasMessageStartingWith(Setting.ARRIVAL_RATE + ": must be a positive");
    }

    @ParameterizedTest
    @ValueSource(strings = {"G/M/1", "M/H2/1", "M/E/1", "MX/M/1", "M/M/1+M"})
    void whatTwoRatesCannotSayIsRefused(String text) {
        assertThatThrownBy(() -> parse(text).withRates(1, 2)).hasMessageContaining("needs more than two rates");
    }
}
