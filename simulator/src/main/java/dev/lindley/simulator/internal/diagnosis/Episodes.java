package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.internal.Text;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.internal.Allowance;
import dev.lindley.simulator.statistics.internal.BlindSpot;
import dev.lindley.simulator.statistics.internal.Estimand;
import dev.lindley.simulator.statistics.internal.Observations;
import dev.lindley.simulator.statistics.internal.Summary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * What a model does in one of its regimes, from trial runs that were driven into it.
 *
 * @param all the episodes together
 * @param length the customers in the episode that a typical customer of the regime meets, halved: their mean, if the lengths
 *     are exponential
 * @param endless whether an episode outlasted the trial
 * @param frequency entries in unit time; infinite if that is not known
 */
record Episodes(String regime, Summary all, int count, double length, boolean endless, double frequency) {
    /** A run sees no episode with probability e^−10, if it should have seen ten. */
    private static final double MISSED = 10;

    /** Where the expected number of episodes is known, their effect is still measured only roughly. */
    private static final double MARGIN = 2;

    /** For a run that measured for this long. */
    BlindSpot in(double time) {
        double times = Math.min(
                MISSED * length / (double) all.customers(),
                endless ? Double.POSITIVE_INFINITY : MARGIN * frequency * time / count);
        return new BlindSpot() {
            @Override
            public Allowance on(Estimand estimand, Observations observed) {
                Sample during = all.samples().get(estimand.of());
                return during == null
                        ? Allowance.NONE
                        : Allowance.forShift(estimand.valueWith(observed, during.observations(), times)
                                - estimand.valueIn(observed));
            }

            @Override
            public Optional<String> reason(Estimand estimand) {
                return Optional.of("the run has seen too little of " + regime + ", which lasts for "
                        + (endless ? "a million or more" : "about " + Text.count(roundedLength()))
                        + " customers at a time");
            }
        };
    }

    private long roundedLength() {
        return new BigDecimal(length).round(new MathContext(2)).longValue();
    }
}
