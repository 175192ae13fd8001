package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Network;
import dev.lindley.model.Poisson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkReaderTest {
    private static ModelFile file(String yaml) {
        return ModelFile.parse(yaml.replace("SERVED", "service: {type: exponential, mean: 1}")
                .replace("COMING", "arrivals: {type: poisson, rate: 0.1}"));
    }

    @Test
    void arrivalsAtTheTopEnterAtTheFirstStationAndATargetMayBeSpeltLoosely() {
        ModelFile file =
                file("{COMING, stations: {web: {name: web, SERVED, routing: {Data Base: 0.7}}, data_base: {SERVED}}}");
        Network network = (Network) file.model();
        assertThat(network.stations().get(0).arrivals()).isEqualTo(new Poisson(0.1));
        assertThat(network.traffic("").probability(0, 1)).isEqualTo(0.7);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {in: {COMING, SERVED, routing: {Db: 1}}, db: {SERVED}, DB: {COMING, SERVED}} | stations.in.routing.Db: 'Db' could be 'db' or 'DB'
            {in: {COMING, SERVED, routing: {bd: 1}}, db: {SERVED}}                       | stations.in.routing.bd: there is no such station
            {in: {COMING, SERVED, routing: {in: 2}}}                                     | stations.in.routing.in: must be between 0 and 1
            {in: {COMING, SERVED, costs: {L: 1}}}                                        | stations.in.costs: belong at the top
            """)
    void aMistakeIsPlaced(String stations, String message) {
        assertThatThrownBy(() -> file("stations: " + stations).model())
                .hasMessageStartingWith("model, line 1: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {in: {name: Desk, COMING, SERVED}}                                                         | stations.in.name
            {in: {routing: {in: 0.5}, classes: {a: {COMING, SERVED, routing: {}}}}}                    | stations.in.routing
            {x: {classes: {a: {COMING, SERVED}}}, y: {classes: {b: {COMING, SERVED}, a: {SERVED}}}}    | stations.y.classes.a
            """)
    void aPartWithoutEffectOpensWithAWarning(String stations, String field) {
        assertThat(file("stations: " + stations).warnings())
                .singleElement()
                .asString()
                .startsWith("model, line 1: " + field + ": not used");
    }
}
