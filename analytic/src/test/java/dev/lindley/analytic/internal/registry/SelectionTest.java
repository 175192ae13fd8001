package dev.lindley.analytic.internal.registry;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.ARRIVAL_RATE;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.markovian.BirthDeathSolver;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.analytic.solution.internal.Setback;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final Station QUEUE = queue(0.5).build();
    private static final BuiltInMethod EXACT = BuiltInMethod.of("exact", BirthDeathSolver.PROCEDURE);
    private static final BuiltInMethod ROUGH = method(
            "rough", station -> Solution.builder(station, "rough").approximate().build());

    private static BuiltInMethod method(String name, Function<Station, Solution> solver) {
        return BuiltInMethod.of(name, Coverage.ofStations().solvedBy(solver));
    }

    private static BuiltInMethod failing(NoAnswerException.Kind kind) {
        return method("failing", station -> {
            throw new NoAnswerException(kind, "it gave up");
        });
    }

    private static Solution best(BuiltInMethod... methods) {
        return Selection.best(QUEUE, List.of(methods), List.of());
    }

    @Test
    void noMethodAnswersOnceOneHasFoundTheModelUnstable() {
        assertRefused(UNSTABLE, () -> best(failing(UNSTABLE), EXACT), "it gave up");
    }

    @Test
    void aWrongSolutionGivesWayToTheNextMethod() {
        Solution solution = best(
                method(
                        "wrong",
                        station -> Solution.builder(station, "wrong")
                                .value(ARRIVAL_RATE, 0.4)
                                .build()),
                EXACT);
        assertThat(solution.get(L)).isCloseTo(1, within(1e-12));
        assertThat(solution.setbacks()).extracting(Setback::kind).containsExactly(INACCURATE);
    }

    @Test
    void anApproximationAfterAFailureIsLabelledAndSaysWhatFailed() {
        Solution solution = best(failing(PAST_LIMIT), ROUGH);
        assertThat(solution.isExact()).isFalse();
        assertThat(solution.setbacks()).containsExactly(new Setback("failing", PAST_LIMIT, "it gave up"));
    }

    @Test
    void theFirstFailureIsTheReasonIfNothingAnswers() {
        assertRefused(INACCURATE, () -> best(failing(INACCURATE), failing(PAST_LIMIT)), "'failing'", "it gave up");
    }

    @Test
    void aUsersMethodComesAfterTheExactOnesAndBeforeAnApproximation() {
        List<Method> own =
                List.of(model -> Optional.of(Solution.builder(model, "own").build()));
        assertThat(Selection.best(QUEUE, List.of(ROUGH), own).method()).isEqualTo("own");
        assertThat(Selection.best(QUEUE, List.of(EXACT), own).method()).isEqualTo("birth-death chain");
    }

    /** The load is too light for the chain at arrivals. Hardly anyone waits, so L is the offered load. */
    @Test
    void aMethodTriesItsNextProcedureAfterAFailure() {
        Station light = queue(1).arrivals(new Erlang(4, 100))
                .servers(2)
                .discipline(Discipline.Standard.LCFS)
                .build();
        Solution solution = Solver.solve(light);
        assertThat(solution.get(L)).isCloseTo(0.01, within(1e-12));
        assertThat(solution.setbacks()).extracting(Setback::kind).containsExactly(INACCURATE);
    }

    @Test
    void aMethodTriesNoProcedureAfterInstability() {
        BuiltInMethod both =
                BuiltInMethod.of("both", failing(UNSTABLE).procedures().get(0), BirthDeathSolver.PROCEDURE);
        assertRefused(UNSTABLE, () -> best(both), "it gave up");
    }
}
