package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.QUEUE;
import static dev.lindley.study.experiment.Studies.SHORT;
import static dev.lindley.study.experiment.Studies.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.Studies.CancelAfter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    @Test
    void badPointsAreMarkedAndAMisspeltFieldIsRefused() {
        List<Row> rows = Sweep.run(
                study(QUEUE, Study.With.BOTH, SHORT, "servers=0,2,3"), Workers.allCores(), Monitor.NONE, null);
        assertThat(rows.stream().map(Row::status))
                .containsExactly(Row.Status.INVALID, Row.Status.UNSTABLE, Row.Status.OK);
        assertThatThrownBy(() -> Sweep.run(
                        study(QUEUE, Study.With.EXACT, SHORT, "servres=3"), Workers.allCores(), Monitor.NONE, null))
                .hasMessageContaining("did you mean 'servers'");
    }

    @Test
    void anInterruptedSweepResumesToTheSameRowsAndAChangedOneStartsAfresh(@TempDir Path folder) {
        Study study = study(QUEUE, Study.With.BOTH, SHORT, "servers=2..9");
        assertThat(Sweep.run(study, Workers.threads(1), new CancelAfter(3), ResultFolder.of(folder, study)))
                .hasSize(3);
        CancelAfter rest = new CancelAfter(99);
        assertThat(Sweep.run(study, Workers.threads(1), rest, ResultFolder.of(folder, study)))
                .isEqualTo(Sweep.run(study, Workers.threads(2), Monitor.NONE, null));
        assertThat(rest.done).isEqualTo(5);
        Study changed = study(QUEUE.with(Map.of("service.rate", "2")), Study.With.BOTH, SHORT, "servers=2..9");
        CancelAfter all = new CancelAfter(99);
        Sweep.run(changed, Workers.threads(1), all, ResultFolder.of(folder, changed));
        assertThat(all.done).isEqualTo(8);
    }

    @Test
    void pointsThatAreAllInvalidAreRowsButAnUnknownMetricIsRefused() {
        assertThat(Sweep.run(
                        study(QUEUE, Study.With.EXACT, SHORT, "servers=0,-1"), Workers.threads(1), Monitor.NONE, null))
                .extracting(Row::status)
                .containsExactly(Row.Status.INVALID, Row.Status.INVALID);
        Study misspelt = new Study(QUEUE, Grid.parse(List.of("servers=0,3")), Study.With.EXACT, List.of("Wqq"), SHORT);
        assertThatThrownBy(() -> Sweep.run(misspelt, Workers.threads(1), Monitor.NONE, null))
                .hasMessageContaining("no metric 'Wqq'");
    }

    @Test
    void rowsFromAClusterAreStoredBeforeItFails(@TempDir Path folder) {
        Study study = study(QUEUE, Study.With.SIMULATION, SHORT, "servers=4..9");
        Workers lostAfterThreeTasks = new Workers() {
            private int tasks;

            @Override
            public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
                tasks += count;
                if (tasks > 3) {
                    throw new NoAnswerException(NoAnswerException.Kind.UNAVAILABLE, "the cluster is gone");
                }
                return Workers.threads(1).map(count, task, monitor);
            }
        };
        assertThatThrownBy(() -> Sweep.run(study, lostAfterThreeTasks, Monitor.NONE, ResultFolder.of(folder, study)))
                .hasMessage("the cluster is gone");
        CancelAfter rest = new CancelAfter(99);
        assertThat(Sweep.run(study, Workers.threads(1), rest, ResultFolder.of(folder, study)))
                .extracting(Row::index)
                .containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(rest.done).isEqualTo(3);
    }
}
