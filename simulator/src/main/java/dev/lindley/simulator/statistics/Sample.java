package dev.lindley.simulator.statistics;

import dev.lindley.simulator.statistics.internal.Observations;
import java.io.Serializable;

/** All that is kept of one quantity over a stretch of a run. Observations weigh 1 each, or the time for which they held. */
public final class Sample implements Serializable {
    private final Observations observations;

    /** It names an internal type, so it is not API. */
    public Sample(Observations observations) {
        this.observations = observations;
    }

    /** A quotient: events per unit time, or refusals per arrival. */
    public static Sample ratio(double amount, double per, Scale scale) {
        return new Sample(new Observations(per, amount / per, 0, scale, null, false));
    }

    public double weight() {
        return observations.weight();
    }

    /** NaN if nothing was observed. */
    public double mean() {
        return observations.mean();
    }

    public double variance() {
        return observations.variance();
    }

    /** The sample of both stretches together. */
    public Sample plus(Sample other) {
        return new Sample(observations.plus(other.observations));
    }

    /** It names an internal type, so it is not API. */
    public Observations observations() {
        return observations;
    }
}
