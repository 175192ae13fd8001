package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.analytic.Solver;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CaseTest {
    static List<Case> cases() {
        return Calibration.CASES;
    }

    static List<Case> solvedCases() {
        return cases().stream()
                .filter(c -> !List.of(HardCases.LASTING_COLLAPSE, HardCases.TERMINATING)
                        .contains(c))
                .toList();
    }

    /** Against the worse design's value, which is what a selection that leans towards it takes the tolerance of. */
    @ParameterizedTest
    @MethodSource("cases")
    void theRivalIsBetterByALittleMoreThanTheTolerance(Case c) {
        double gain = 1 - c.rival().truth(c.claimed()) / c.subject().truth(c.claimed());
        assertThat(gain).isStrictlyBetween(Calibration.TOLERANCE, 1.2 * Calibration.TOLERANCE);
        assertThat(c.rival().horizon()).isEqualTo(c.subject().horizon());
    }

    @ParameterizedTest
    @MethodSource("solvedCases")
    void noTruthIsAnApproximation(Case c) {
        assertThat(List.of(c.subject(), c.rival()))
                .allMatch(known -> Solver.solve(known.model()).isExact());
        assertThat(c.metrics()).allMatch(metric -> c.subject().truth(metric) > 0);
    }
}
