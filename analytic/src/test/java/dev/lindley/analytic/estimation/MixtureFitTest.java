package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixtureFitTest {
    /** Evenly spaced quantiles of the exponential law with mean 1. */
    private static final Durations EXPONENTIAL = new Durations(
            IntStream.range(0, 2000)
                    .mapToDouble(i -> -Math.log((i + 0.5) / 2000))
                    .toArray(),
            new double[0]);

    @Test
    void aSearchThatIsCutShortIsRefused() {
        assertRefused(INACCURATE, () -> MixtureFit.of(EXPONENTIAL, 2, 3), "still rising");
    }

    @Test
    void creepingOnAFlatLikelihoodIsGoodEnough() {
        assertClose(EXPONENTIAL.logLikelihood(MixtureFit.of(EXPONENTIAL, 2)), -2000, 1e-3);
    }
}
