package dev.lindley.analytic.internal.overflow;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.overflow;
import static dev.lindley.model.Metric.P_LOSS;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import java.util.List;
import org.junit.jupiter.api.Test;

class EquivalentRandomTest {
    @Test
    void theEquivalentRandomMethodIsLabelledAndClose() {
        Law holding = Hyperexponential.balanced(1, 2);
        assertThat(Solver.solve(overflow(holding, 8, group(10, 8, holding))).get(Metric.P_LOSS))
                .isCloseTo(0.06591976633, within(1e-11));
        Station two = overflow(holding, 3, group(3, 3, holding), group(2, 2, holding));
        assertThat(Solver.solve(two).isExact()).isFalse();
        assertThat(Solver.solve(two).get(Metric.P_LOSS))
                .isCloseTo(Solver.solve(two, "matrix-analytic").get(Metric.P_LOSS), withinPercentage(3));
    }

    /** Two idle groups overflow in separate bursts, each like one group's, of which three trunks refuse A³ / (S+1)(S+2)(S+3). */
    @Test
    void aVeryLightOverflowIsSolved() {
        Station idle = group(5, 150, Exponential.withMean(1));
        assertThat(Solver.solve(overflow(Exponential.withMean(1), 3, idle, idle))
                        .get(P_LOSS))
                .isCloseTo(125.0 / (151 * 152 * 153), withinPercentage(1));
    }

    @Test
    void anOverflowThatUnderflowsIsRefusedByEveryMethod() {
        Station idle = group(1, 300, Exponential.withMean(1));
        for (Station station :
                List.of(overflow(Exponential.withMean(1), 1, idle), overflow(Exponential.withMean(1), 1, idle, idle))) {
            assertRefused(NOT_A_NUMBER, () -> Solver.solve(station), "too small");
        }
    }

    @Test
    void anOverflowThatIsAllButWhollyRefusedGivesNoRoundedLoad() {
        Law holding = new Uniform(0, 2);
        assertRefused(INACCURATE, () -> Solver.solve(overflow(holding, 3, group(1e14, 2, holding))), "no digits");
    }
}
