package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.benchmarks.Case.Known;
import dev.lindley.model.Metric;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each truth against a formula of its own, which also shows that the model is the one described. */
class HardCasesTest {
    @Test
    void heavyTailsFollowPollaczekAndKhinchine() {
        // A lognormal law of mean 1 has the moments (1 + cv²)^(k(k − 1)/2).
        double wait = 0.5 * 5 / (2 * 0.5);
        assertTruth(HardCases.LOGNORMAL_2, Math.sqrt(wait * wait + 0.5 * 125 / (3 * 0.5)));
        assertTruth(HardCases.LOGNORMAL_4, 0.25 * 17 / (2 * 0.75));
        assertTruth(HardCases.PARETO, 0.5 * (3.5 * 3.5 / (4.5 * 2.5)) / (2 * 0.5));
    }

    @Test
    void briefCollapsesAreRareAndYetMatter() {
        Known queue = HardCases.BRIEF_COLLAPSE.subject();
        assertThat(0.49 * queue.truth(Metric.named("level0_visit_mean"))).isBetween(20_000.0, 50_000.0);
        assertThat(0.49 * queue.truth(Metric.named("level1_visit_mean"))).isBetween(100.0, 300.0);
        assertThat(queue.truth(Metric.L) / (0.49 / 0.51)).isBetween(1.1, 1.3);
    }

    /** The empty room has weight 1, and each end a geometric series of weight 16/3 that lies 1/3 inside it on average. */
    @Test
    void aLastingCollapseIsNearlyEmptyOrNearlyFull() {
        double end = 16.0 / 3;
        assertTruth(HardCases.LASTING_COLLAPSE, end * (1 + 29) / (1 + 2 * end));
    }

    @Test
    void theProductFormulaIsTheSolversWhereNobodyBalks() {
        Known room = HardCases.crowdPuller(0.9, 1, 3);
        assertThat(room.truth(Metric.L)).isCloseTo(Solver.solve(room.model()).get(Metric.L), withinPercentage(1e-6));
    }

    @Test
    void theSlowMapIsNearlyAMixtureOfTwoSteadyStates() {
        double busy = 0.00015 / (0.00015 + 0.0005);
        assertThat(HardCases.SLOW_MAP.subject().truth(Metric.L))
                .isCloseTo((1 - busy) * 0.3 / 0.7 + busy * 0.6 / 0.4, withinPercentage(0.5));
    }

    /** The server is idle with Erlang's loss probability for 50 erlangs on 50 servers. */
    @Test
    void theFinitePopulationFollowsTheRepairmanFormula() {
        double idle = 1;
        for (int n = 1; n <= 50; n++) {
            idle = 50 * idle / (n + 50 * idle);
        }
        assertTruth(HardCases.FINITE_POPULATION, 50 / (1 - idle) - 50 - 1);
    }

    @Test
    void theLowClassFollowsCobham() {
        assertTruth(HardCases.LOW_PRIORITY, 0.85 / ((1 - 0.6) * (1 - 0.85)));
    }

    @Test
    void theFirstBottleneckHoldsATruncatedGeometricNumber() {
        double total = IntStream.rangeClosed(0, 20)
                .mapToDouble(n -> Math.pow(0.98, -n))
                .sum();
        assertTruth(
                HardCases.CLOSED_NETWORK,
                IntStream.rangeClosed(0, 20)
                                .mapToDouble(n -> n * Math.pow(0.98, -n))
                                .sum()
                        / total);
    }

    /** Euler's method on m' = λ − m. */
    @Test
    void theTerminatingRunFollowsItsDifferentialEquation() {
        int steps = 1_000_000;
        double present = 0;
        double average = 0;
        for (int i = 0; i < steps; i++) {
            present += (4 - present) * 5 / steps;
            average += present / steps;
        }
        assertTruth(HardCases.TERMINATING, average);
    }

    private static void assertTruth(Case c, double expected) {
        assertThat(c.subject().truth(c.claimed())).as(c.name()).isCloseTo(expected, withinPercentage(1e-3));
    }
}
