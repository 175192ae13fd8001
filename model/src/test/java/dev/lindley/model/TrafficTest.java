package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TrafficTest {
    private static Station.Builder station(String name) {
        return Station.builder().name(name).service(new Exponential(0.01));
    }

    /** Each customer passes a, then b; half of them go round again, and a quarter go on to c. */
    private static double[] certainRates(Station b) {
        List<Route> routes =
                List.of(new Route("a", "b", "", 1), new Route("b", "a", "", 0.5), new Route("b", "c", "", 0.25));
        return new Traffic(
                        List.of(
                                station("a").arrivals(new Poisson(3)).build(),
                                b,
                                station("c").build()),
                        routes,
                        "")
                .certainRates();
    }

    @Test
    void theRatesSolveTheTrafficEquations() {
        assertThat(certainRates(station("b").build())).containsExactly(6, 6, 1.5);
    }

    @Test
    void nothingIsCertainBeyondAStationWithLosses() {
        assertThat(certainRates(station("b").capacity(2).build())).containsExactly(3, 3, 0);
    }
}
