package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolvableLawsTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.13, 0.25, 0.4, 0.9, 1, 7})
    void aLawHasTheVariationThatWasAsked(double scv) {
        Moments moments = Laws.moments(SolvableLaws.withVariation(scv));
        assertThat(moments.mean()).isCloseTo(1, within(1e-12));
        assertThat(moments.sd()).isCloseTo(Math.sqrt(scv), within(1e-12));
    }

    @Test
    void aStationWithAFormulaKeepsItsLaws() {
        Station.Builder poisson = Station.builder().arrivals(new Poisson(1)).servers(30);
        for (Station station : List.of(
                poisson.service(new Deterministic(1)).build(),
                poisson.service(new Erlang(50, 1)).capacity(30).build())) {
            assertThat(SolvableLaws.simplified(station, notes::add)).isEqualTo(station);
        }
        assertThat(notes).isEmpty();
    }

    @Test
    void anyOtherLosesPhasesAndSaysSo() {
        // Five servers spread over 6 phases in C(10, 5) = 252 ways, and over 7 in 462.
        Station station = Station.builder()
                .arrivals(new Poisson(1))
                .service(new Erlang(50, 1))
                .servers(3)
                .build();
        assertThat(SolvableLaws.simplified(station, notes::add).service()).isEqualTo(new Erlang(6, 1));
        assertThat(notes).singleElement().asString().contains("fewer phases", "`best_laws`");
    }
}
