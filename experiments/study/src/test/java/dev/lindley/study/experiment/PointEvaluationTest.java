package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.HEAVY_TAILED;
import static dev.lindley.study.experiment.Studies.QUEUE;
import static dev.lindley.study.experiment.Studies.SHORT;
import static dev.lindley.study.experiment.Studies.failingOnce;
import static dev.lindley.study.experiment.Studies.study;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import org.junit.jupiter.api.Test;

class PointEvaluationTest {

    private static PointEvaluation failing(Study.With with, Runnable failure) {
        return new PointEvaluation(study(QUEUE, with, SHORT, "servers=3"), 0, failingOnce(failure), Monitor.NONE);
    }

    @Test
    void aLibrarysExceptionBecomesAReasonAndLeavesTheSolvedValues() {
        PointEvaluation point = failing(Study.With.BOTH, () -> {
            throw new ArithmeticException("singular matrix");
        });
        assertThat(point.row().problem())
                .contains("a fault in Lindley", "simulating")
                .doesNotContain("Exception", "singular");
        assertThat(point.row().solved()).containsKeys(Metric.L, Metric.WQ);
        assertThat(point.isRepeatable()).isFalse();
    }

    @Test
    void anOverflowingStackIsAReasonToo() {
        Row row = failing(Study.With.SIMULATION, () -> {
                    throw new StackOverflowError();
                })
                .row();
        assertThat(row.status()).isEqualTo(Row.Status.UNSOLVED);
    }

    @Test
    void aPointThatTheSimulatorFindsUnstableIsUnstable() {
        PointEvaluation point = failing(Study.With.SIMULATION, () -> {
            throw new NoAnswerException(NoAnswerException.Kind.UNSTABLE, "it grew");
        });
        assertThat(point.row()).extracting(Row::status, Row::problem).containsExactly(Row.Status.UNSTABLE, "it grew");
        assertThat(point.isRepeatable()).isTrue();
    }

    @Test
    void anInfiniteMeanIsAnAnswer() {
        Row row = new PointEvaluation(
                        study(HEAVY_TAILED, Study.With.EXACT, SHORT, "service.shape=1.5"),
                        0,
                        Workers.threads(1),
                        Monitor.NONE)
                .row();
        assertThat(row.status()).isEqualTo(Row.Status.OK);
        assertThat(row.solved()).containsEntry(Metric.WQ, Double.POSITIVE_INFINITY);
        assertThat(row.problem()).contains("infinite");
    }
}
