package dev.lindley.simulator.internal.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Discrete;
import dev.lindley.model.Law;
import dev.lindley.model.Pareto;
import dev.lindley.model.Uniform;
import java.util.List;
import org.junit.jupiter.api.Test;

class FarTailTest {
    /** Its mean is 2. It is cut at 1 and 10,000. */
    private static final Law SPIKY = new Discrete(List.of(1.0, 10_000.0, 250_006.0), List.of(1 - 5.2e-5, 5e-5, 2e-6));

    private static DrawPlan planOf(Law law) {
        return new DrawPlan(List.of(new Origin("work", "", Origin.Role.SERVICE, law)), DrawPlan.Depth.STATES);
    }

    private static FarTail of(Law law) {
        return planOf(law).terms(0).orElseThrow().farTail();
    }

    /** With P(X > x) = x⁻³ from 1, the mean is 1.5, and the part has the mean ∫ 2x · x⁻³ dx = 2/near − 2/far. */
    @Test
    void itsMeanIsTheIntegralOfTheTailBetweenTheCuts() {
        double expected = (2 / Math.cbrt(1e4) - 2 / Math.cbrt(1e5)) / (1.5 * 1.5);
        assertThat(of(new Pareto(3, 1.5)).mean()).isCloseTo(expected, withinPercentage(1e-3));
    }

    @Test
    void aPartThatIsAllOrNothingTakesAsManyDrawsAsItIsRare() {
        assertThat(of(SPIKY).kurtosis()).isCloseTo(1 / 5.2e-5, withinPercentage(1e-3));
    }

    @Test
    void aLightLawHasNone() {
        assertThat(of(new Uniform(0, 2)).mean()).isZero();
        assertThat(of(new Uniform(0, 2)).kurtosis()).isInfinite();
    }

    @Test
    void aRunSumsWhatItsDrawsHaveBetweenTheCuts() {
        Ledger ledger = new Ledger(planOf(SPIKY));
        Recorder recorder = ledger.tap("work", List.of()).recorder(Origin.Role.SERVICE, SPIKY);
        ledger.close();
        List.of(1.0, 5000.0, 250_006.0).forEach(recorder::record);
        List<Drawn> first = ledger.flush();
        recorder.record(3000);
        assertThat(Drawn.plus(first, ledger.flush()).get(0).inFarTail())
                .isCloseTo((25e6 + 1e8 + 9e6 - 3) / Math.pow(SPIKY.mean(), 2), withinPercentage(1e-3));
    }
}
