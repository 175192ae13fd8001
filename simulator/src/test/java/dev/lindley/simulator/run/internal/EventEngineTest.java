package dev.lindley.simulator.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Deterministic;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Renewal;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.internal.Summary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EventEngineTest {
    private static void assertRefused(Scenario scenario, NoAnswerException.Kind kind) {
        Engine engine = new EventEngine(scenario, Runs.STREAMS, Runs.MEANS, Monitor.NONE);
        assertThatThrownBy(() -> engine.advance(1, Runs.FOR_EVER))
                .isInstanceOfSatisfying(
                        NoAnswerException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(kind));
    }

    @Test
    void aModelThatRunsOutOfEventsHasNoAnswer() {
        assertRefused(run -> run.schedule(1, () -> {}), NoAnswerException.Kind.TOO_LITTLE_DATA);
    }

    @Tag("slow")
    @Test
    void aModelWithoutCustomersIsStopped() {
        assertRefused(run -> run.repeat(() -> 1, () -> {}), NoAnswerException.Kind.PAST_LIMIT);
    }

    @Test
    void eachFlushCoversWhatCameSinceTheLast() {
        Scenario ticks = run -> run.arrivals("ticks", new Renewal(new Deterministic(2)), () -> {});
        Engine engine = new EventEngine(ticks, Runs.STREAMS, Runs.MEANS, Monitor.NONE);
        engine.advance(3, Runs.FOR_EVER);
        engine.startMeasuring();
        engine.advance(100, 11);
        Summary window = engine.flush();
        assertThat(window.customers()).isEqualTo(2);
        assertThat(window.time()).isEqualTo(5);
    }
}
