package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import java.util.List;

/** Models whose load is known to the test and not to their description. */
public final class HiddenLoads {
    private HiddenLoads() {}

    /** M/M/1/1 at one erlang loses half of its arrivals, so it passes on one per unit time, and overflows as many. */
    private static Station.Builder halver() {
        return Station.builder()
                .arrivals(Poisson.withRate(2))
                .service(Exponential.withMean(0.5))
                .capacity(1);
    }

    /** A station named "back" whose load is its mean service time, since it gets one customer per unit time. */
    public static Station.Builder back(double meanService) {
        return Station.builder().name("back").service(Exponential.withMean(meanService));
    }

    public static Arrivals overflowOfOne() {
        return new Overflow(List.of(halver().build()));
    }

    public static Network behindALoss(Station.Builder back) {
        return inTandem(halver(), back);
    }

    public static Network inTandem(Station.Builder front, Station.Builder back) {
        return Network.open(List.of(front.name("front").build(), back.build()), List.of(Route.of("front", "back", 1)));
    }

    /** Alone, class "a" is Poisson in number with mean 1.2, so it leaves exp(−1.2) = 30% of the server to class "b". */
    public static Station underImpatient(Discipline discipline, double rateOfB) {
        Law one = Exponential.withMean(1);
        return Station.builder()
                .discipline(discipline)
                .classes(List.of(
                        new CustomerClass("a", Poisson.withRate(1.2), one, Batch.single(), one, Balking.NEVER),
                        CustomerClass.of("b", Poisson.withRate(rateOfB), one)))
                .build();
    }
}
