package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Pareto;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;

class OwnSolverTest {
    /** It is right that half of the customers wait, so only the rest can fail it. */
    private static Method giving(UnaryOperator<Solution.Builder> rest) {
        return model -> Optional.of(rest.apply(Solution.builder(model, "mine").value(Metric.P_WAIT, 0.5))
                .build());
    }

    private static AbstractThrowableAssert<?, ?> failure(Model model, Method solver) {
        return assertThatThrownBy(() ->
                        QueueAssertions.assertThat(model).using(Queues::quick).agreesWith(solver))
                .isInstanceOf(AssertionError.class);
    }

    private static double refuse(NoAnswerException.Kind kind) {
        throw new NoAnswerException(kind, "refused");
    }

    @Test
    void aSolverWithoutAnAnswerFailsWithTheCause() {
        failure(HALF, giving(b -> b.value(Metric.L, Double.NaN))).hasMessageContainingAll("failed to give L", "M/M/1");
        failure(HALF, giving(b -> b.value(Metric.L, Double.POSITIVE_INFINITY)));
        failure(HALF, giving(b -> b.value(Metric.L, () -> refuse(NoAnswerException.Kind.PAST_LIMIT))))
                .hasRootCauseMessage("refused");
        failure(
                        HALF,
                        giving(b -> b.distribution(Metric.W, () -> {
                            throw new ArithmeticException();
                        })))
                .hasCauseInstanceOf(ArithmeticException.class);
        failure(HALF, model -> {
                    throw new NoAnswerException("refused");
                })
                .hasRootCauseMessage("refused");
        failure(HALF, model -> Optional.empty()).hasMessageContaining("does not apply");
        failure(HALF, model -> Optional.of(Solution.builder(model, "mute").build()))
                .hasMessageContaining("gives nothing");
    }

    /** The stay is exponential with mean 2, so its 99th percentile is 9.2; a delayed customer waits as long. */
    @Test
    void anErrorOutsideTheDefaultsIsFound() {
        failure(HALF, giving(b -> b.value(Metric.W.percentile(99), 20)))
                .hasMessageContainingAll("the solver's value for W_p99", "too high");
        failure(HALF, giving(b -> b.extra(Metric.WQ_DELAYED, 1))).hasMessageContaining("too low");
        failure(
                        HALF,
                        giving(b -> b.family(
                                m -> m.equals(Metric.ARRIVAL_RATE) ? OptionalDouble.of(1) : OptionalDouble.empty())))
                .hasMessageContainingAll("disagrees", "arrival_rate");
    }

    @Test
    void whatCannotBeJudgedFailsUnlessTheRestIsNamed() {
        Station roomy = queue(0.5).capacity(60).build();
        Method rare = giving(b -> b.value(Metric.P_LOSS, 1e-12));
        failure(roomy, rare).hasMessageContainingAll("inconclusive", "p_loss too rare");
        failure(HALF, giving(b -> b.value(Metric.named("root"), 1)))
                .hasMessageContaining("no simulation measures root");
        assertThat(quick(roomy)
                        .solver(rare)
                        .metrics(List.of(Metric.P_WAIT))
                        .run()
                        .verdict())
                .isEqualTo(Verdict.AGREES);
    }

    @Test
    void infinityIsBelievedOnlyWhereALawLacksTheMoment() {
        Method infinite = giving(b -> b.value(Metric.W.sd(), () -> refuse(NoAnswerException.Kind.INFINITE)));
        failure(HALF, infinite);
        Judgement heavy = quick(queue(0.5).service(new Pareto(2.9, 1)).build())
                .solver(infinite)
                .run();
        assertThat(heavy.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(heavy.notes()).anyMatch(note -> note.contains("W_sd infinite"));
    }

    @Test
    void lindleysOwnSolverPasses() {
        QueueAssertions.assertThat(HALF).using(Queues::quick).agreesWith(model -> Optional.of(Solver.solve(model)));
    }
}
