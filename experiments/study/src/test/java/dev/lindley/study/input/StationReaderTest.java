package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationReaderTest {
    private static final String LAWS = "arrivals: {type: poisson, rate: 1}, service: {type: exponential, mean: 1}";

    @Test
    void costsOnAPrimaryGroupOpenWithAWarning() {
        ModelFile file = ModelFile.parse("service: {type: exponential, mean: 1}\narrivals: {type: overflow, from: [{"
                + LAWS + ", capacity: 1,\n costs: {L: 1}}]}");
        assertThat(file.model().costs()).isEmpty();
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .startsWith("model, line 3: arrivals.from.0.costs: not counted")
                .contains("write it as");
    }

    @ParameterizedTest
    @ValueSource(strings = {"infinite", "Unlimited", "INF", ".inf", "infinity"})
    void infinityHasSeveralSpellings(String word) {
        Station station = (Station) ModelFile.parse("{" + LAWS + ", servers: " + word + ", capacity: servers}")
                .model();
        assertThat(List.of(station.servers(), station.capacity())).containsOnly(Station.UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {classes: {a: {LAWS}}, batch: {type: fixed, size: 2}} | batch: the station has classes
            {classes: {}}                                         | classes: needs at least one class
            {classes: {a: {LAWS, routing: {}}}}                   | classes.a.routing: unknown key
            {LAWS, station: {}}                                   | station: unknown key; did you mean 'stations'?
            {LAWS, costs: {L: 1, l: 2}}                           | costs.l: is given twice
            """)
    void aKeyOutOfPlaceIsRefused(String yaml, String message) {
        assertThatThrownBy(() -> ModelFile.parse(yaml.replace("LAWS", LAWS)).model())
                .hasMessageContaining(message);
    }
}
