package dev.lindley.analytic.internal.network;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Exponential;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import java.util.List;
import org.junit.jupiter.api.Test;

class VisitsTest {
    private static final Network LOOP = Network.open(
            List.of(
                    queue(0.1).name("a").build(),
                    node("b", Exponential.withMean(1)).build()),
            List.of(Route.of("a", "b", 1), Route.of("b", "a", 0.75)));

    @Test
    void feedbackMultipliesTheVisits() {
        Visits visits = new Visits(LOOP);
        assertThat(visits.of(0, 1)).isCloseTo(0.4, within(1e-14));
        assertThat(visits.between(1, 0)).isCloseTo(0.3, within(1e-14));
    }

    @Test
    void ratesThatDoNotSolveTheTrafficEquationsAreRefused() {
        assertRefused(
                INACCURATE,
                () -> Visits.requireBalance(LOOP.traffic(""), new double[] {0.41, 0.41}, i -> i == 0 ? 0.1 : 0),
                "traffic equation");
    }
}
