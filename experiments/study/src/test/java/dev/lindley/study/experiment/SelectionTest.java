package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.QUEUE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SelectionTest {
    /** In M/M/1 at arrival rate 1, W = 1/(μ − 1). */
    @Test
    void theBestDesignIsPickedAndThePairedDifferenceCovers() {
        List<Design> designs = Stream.of("2", "2.1", "1.9")
                .map(rate -> Design.of(
                        rate,
                        QUEUE.with(Map.of("arrivals.rate", "1", "service.rate", rate))
                                .model()))
                .toList();
        Selection selection = Selection.of(
                designs, Goal.minimize("W"), List.of(), Plan.DEFAULT, 100_000_000, Workers.allCores(), Monitor.NONE);
        assertThat(selection.best().orElseThrow().design().name()).isEqualTo("2.1");
        Selection.Entry other = selection.entries().get(0);
        assertThat(other.differences().get(Metric.W).contains(1 - 1 / 1.1)).isTrue();
        assertThat(other.differences().get(Metric.W).standardError())
                .isLessThan(other.estimates().get(Metric.W).standardError() / 2);
    }

    private static final List<Design> DESIGNS = Stream.of("4", "4.001", "4.002")
            .map(rate ->
                    Design.of(rate, QUEUE.with(Map.of("service.rate", rate)).model()))
            .toList();

    /** Lists the stages, and cancels when the given run of a design begins. */
    private static final class Stages implements Monitor {
        private final List<String> begun = new ArrayList<>();
        private final int cancelledRun;

        Stages(int cancelledRun) {
            this.cancelledRun = cancelledRun;
        }

        @Override
        public void begin(String stage, long customers) {
            begun.add(stage);
        }

        @Override
        public boolean isCancelled() {
            return Collections.frequency(begun, "simulating") >= cancelledRun;
        }
    }

    private static Selection select(Stages stages) {
        return Selection.of(
                DESIGNS,
                new Goal("p_wait", false, List.of(Constraint.parse("L<=1.5")), 1e-9),
                List.of(),
                Plan.DEFAULT,
                1_000_000_000,
                Workers.threads(1),
                stages);
    }

    @Test
    void eachDesignRunsOnePilot() {
        Stages pilots = new Stages(1);
        DESIGNS.forEach(design -> Simulation.of(design.model()).monitor(pilots).start(0.01));
        Stages selection = new Stages(4);
        select(selection);
        assertThat(selection.begun)
                .filteredOn(stage -> !stage.equals("simulating"))
                .isNotEmpty()
                .isEqualTo(pilots.begun);
    }

    @Test
    void aLookThatIsCutShortDoesNotCount() {
        Selection early = select(new Stages(4));
        Selection later = select(new Stages(5));
        assertThat(later.decided()).isFalse();
        assertThat(later.entries()).hasSize(3).isEqualTo(early.entries());
    }

    @Test
    void designsThatFinishedTheFirstLookAreKept() {
        Selection selection = select(new Stages(3));
        assertThat(selection.entries())
                .extracting(entry -> entry.design().name())
                .containsExactly("4", "4.001");
        assertThat(selection.decided()).isFalse();
        assertThat(selection.warnings()).anyMatch(warning -> warning.startsWith("4.002: left out"));
    }
}
