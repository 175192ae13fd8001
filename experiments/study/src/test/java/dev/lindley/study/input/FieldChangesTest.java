package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Traffic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldChangesTest {
    private static final String LAWS = "arrivals: {type: poisson, rate: 1}, service: {type: exponential, mean: 1}";

    private static Model changed(String yaml, Map<String, String> values) {
        return ModelFile.parse(yaml).with(new TreeMap<>(values)).model();
    }

    @Test
    void aClassIsFoundByItsExactName() {
        String classes = "classes: {ab: {" + LAWS + "}, AB: {" + LAWS + "}}";
        Station station = (Station) changed(classes, Map.of("classes.AB.arrivals.rate", "0.05"));
        assertThat(station.classes())
                .extracting(CustomerClass::arrivals)
                .containsExactly(new Poisson(1), new Poisson(0.05));
        assertThatThrownBy(() -> changed(classes, Map.of("classes.Ab.arrivals.rate", "2")))
                .hasMessageContaining("could be 'ab' or 'AB'");
    }

    @Test
    void aRouteToOneStationIsNotTakenForThatToItsNamesake() {
        String network = "stations: {in: {" + LAWS + ", routing: {db: 0.25}}, db: {" + LAWS + "}, DB: {" + LAWS + "}}";
        Traffic traffic = ((Network) changed(network, Map.of("stations.in.routing.DB", "0.5"))).traffic("");
        assertThat(List.of(traffic.probability(0, 1), traffic.probability(0, 2)))
                .containsExactly(0.25, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 5", "2, 2.0, 5", "2, servers, 5", "2, 9, 9"})
    void theCapacityOfALossSystemFollowsItsServers(String servers, String capacity, int expected) {
        String file = "{" + LAWS + ", servers: " + servers + ", Capacity: " + capacity + "}";
        assertThat(((Station) changed(file, Map.of("SERVERS", "5"))).capacity()).isEqualTo(expected);
        assertThat(((Station) changed(file, Map.of("servers", "5", "CAPACITY", "7"))).capacity())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"service.mean, service.rate", "service.mean, Service.Mean"})
    void aValueThatAnotherWouldUndoIsRefused(String one, String other) {
        assertThatThrownBy(() -> changed("{" + LAWS + "}", Map.of(one, "1", other, "2")))
                .hasMessageContaining("would undo");
    }
}
