package dev.lindley.model;

import static dev.lindley.model.Queues.inner;
import static dev.lindley.model.Queues.withRate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final List<Station> PAIR =
            List.of(withRate(0.6).name("a").servers(9).build(), inner("b").build());

    @Test
    void namesTheStationThatFeedbackMakesUnstable() {
        Network looped = Network.open(PAIR, List.of(Route.of("a", "b", 1), Route.of("b", "a", 0.5)));
        assertThat(looped.instability().orElseThrow()).contains("station 'b'", "1.2");
        assertThat(Network.open(PAIR, List.of(Route.of("a", "b", 1))).instability())
                .isEmpty();
    }

    @Test
    void aLoadThatHasPassedALossIsNotKnown() {
        List<Station> stations =
                List.of(withRate(5).name("a").capacity(1).build(), inner("b").build());
        assertThat(Network.open(stations, List.of(Route.of("a", "b", 1))).instability())
                .isEmpty();
    }

    @Test
    void routesMustLeadSomewhereAndOut() {
        assertThatThrownBy(() -> Network.open(PAIR, List.of(Route.of("a", "b", 0.5), Route.of("b", "b", 1))))
                .hasMessageContaining("'b'")
                .hasMessageContaining("no exit");
        assertThatThrownBy(() -> Network.open(PAIR, List.of(Route.of("a", "c", 1))))
                .hasMessageContaining("no station 'c'");
        assertThatThrownBy(() -> Network.open(PAIR, List.of())).hasMessage("stations.b: no customer ever reaches it");
        assertThatThrownBy(() -> Network.open(PAIR, List.of(Route.of("a", "b", 0.7), Route.of("a", "a", 0.4))))
                .hasMessageContaining("sum to 1.1");
    }

    @Test
    void aClosedNetworkLosesNobody() {
        List<Route> ring = List.of(Route.of("a", "b", 1), Route.of("b", "a", 1));
        Station first = inner("a").build();
        assertThat(Network.closed(List.of(first, inner("b").capacity(3).build()), ring, 3)
                        .isClosed())
                .isTrue();
        assertThatThrownBy(() ->
                        Network.closed(List.of(first, inner("b").capacity(2).build()), ring, 3))
                .hasMessageContaining("cannot lose customers");
        assertThatThrownBy(() -> Network.closed(List.of(first, inner("b").build()), ring.subList(0, 1), 3))
                .hasMessageContaining("must sum to 1");
    }

    @Test
    void aClassTakesItsOwnRoutesAndElseTheStations() {
        Network network = Network.open(
                List.of(
                        Queues.withClasses("x", "y").name("a").build(),
                        inner("b").build()),
                List.of(Route.of("a", "b", 0.25), new Route("a", "b", "y", 1)));
        assertThat(network.stations().get(1).classes())
                .extracting(CustomerClass::name)
                .containsExactly("x", "y");
        assertThat(List.of(network.traffic("x").exit(0), network.traffic("y").exit(0)))
                .containsExactly(0.75, 0.0);
    }

    @Test
    void patienceWhereNobodyWaitsHidesNoLoad() {
        Station ample = withRate(2)
                .name("a")
                .servers(Station.UNLIMITED)
                .patience(Exponential.withMean(1))
                .build();
        Network network = Network.open(List.of(ample, inner("b").build()), List.of(Route.of("a", "b", 1)));
        assertThat(network.instability().orElseThrow()).contains("station 'b'", "load is 2,");
        assertThat(Metrics.defaults(network)).contains(Metric.P_LOSS);
    }
}
