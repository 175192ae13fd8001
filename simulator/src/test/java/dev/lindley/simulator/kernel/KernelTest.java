package dev.lindley.simulator.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KernelTest {
    private record Entry(int time, Event.Stage stage, int id) {}

    @Property(seed = "1", tries = 200)
    void eventsFireByTimeThenStageThenSchedulingAndNotIfCancelled(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = new Kernel();
        List<Entry> fired = new ArrayList<>();
        Map<Entry, Event> pending = new LinkedHashMap<>();
        for (int id = 0; id < count; id++) {
            Entry entry =
                    new Entry(random.nextInt(20), List.of(Event.Stage.values()).get(random.nextInt(4)), id);
            Event event = kernel.event(entry.stage(), () -> fired.add(entry));
            event.scheduleAt(random.nextInt(20));
            event.scheduleAt(entry.time());
            pending.put(entry, event);
        }
        List<Entry> cancelled = pending.keySet().stream()
                .filter(entry -> random.nextInt(3) == 0)
                .toList();
        cancelled.forEach(entry -> pending.remove(entry).cancel());
        while (kernel.step(100)) {
            assertThat(kernel.now()).isEqualTo(fired.get(fired.size() - 1).time());
        }
        assertThat(fired)
                .isEqualTo(pending.keySet().stream()
                        .sorted(Comparator.comparingInt(Entry::time)
                                .thenComparing(Entry::stage)
                                .thenComparingInt(Entry::id))
                        .toList());
    }

    @Test
    void thePastCannotBeScheduled() {
        assertThatThrownBy(
                        () -> new Kernel().event(Event.Stage.ORDINARY, () -> {}).scheduleIn(-1))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aMillionTenthsEndWithOneLongDelay() {
        Kernel kernel = new Kernel();
        List<String> fired = new ArrayList<>();
        kernel.event(Event.Stage.ARRIVAL, () -> fired.add("arrival at " + kernel.now()))
                .scheduleIn(100_000);
        new Event(kernel, Event.Stage.DEPARTURE) {
            private int left = 1_000_000;

            @Override
            protected void fire() {
                if (--left > 0) {
                    scheduleIn(0.1);
                } else {
                    fired.add("departure at " + kernel.now());
                }
            }
        }.scheduleIn(0.1);
        runOut(kernel);
        assertThat(fired).containsExactly("departure at 100000.0", "arrival at 100000.0");
    }

    @ParameterizedTest
    @EnumSource(Timekeeping.class)
    void onlyTheCompensatedClockTakesCloseTimesForOne(Timekeeping timekeeping) {
        Kernel kernel = new Kernel(timekeeping);
        List<Event.Stage> fired = new ArrayList<>();
        kernel.event(Event.Stage.DEPARTURE, () -> fired.add(Event.Stage.DEPARTURE))
                .scheduleAt(0.1 + 0.2);
        kernel.event(Event.Stage.ARRIVAL, () -> fired.add(Event.Stage.ARRIVAL)).scheduleAt(0.3);
        kernel.step(1);
        assertThat(fired)
                .containsExactly(timekeeping == Timekeeping.PLAIN ? Event.Stage.ARRIVAL : Event.Stage.DEPARTURE);
    }

    @Test
    void timesThatTrulyDifferStayApart() {
        Kernel kernel = new Kernel();
        List<Double> readings = new ArrayList<>();
        kernel.event(Event.Stage.DEPARTURE, () -> readings.add(kernel.now())).scheduleAt(1 + 0x1p-47);
        kernel.event(Event.Stage.ARRIVAL, () -> readings.add(kernel.now())).scheduleAt(1);
        runOut(kernel);
        assertThat(readings).containsExactly(1.0, 1 + 0x1p-47);
    }

    @Test
    void aTimeThatIsPastOnlyByRoundingIsNow() {
        Kernel kernel = new Kernel();
        Event event = kernel.event(Event.Stage.ORDINARY, () -> {});
        assertThat(kernel.step(0.1 + 0.2)).isFalse();
        event.scheduleAt(0.3);
        assertThat(event.time()).isEqualTo(kernel.now());
        assertThatThrownBy(() -> event.scheduleAt(0.29)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> event.scheduleIn(Double.NaN)).isInstanceOf(BadInputException.class);
    }

    @Test
    void theTimeUntilAnEventHasNoneOfTheClocksRounding() {
        Kernel kernel = new Kernel();
        Event event = kernel.event(Event.Stage.ORDINARY, () -> {});
        assertThat(kernel.timeUntil(event)).isInfinite();
        kernel.step(1e9);
        event.scheduleIn(0.1);
        assertThat(kernel.timeUntil(event)).isEqualTo(0.1);
        event.scheduleIn(Double.POSITIVE_INFINITY);
        assertThat(kernel.timeUntil(event)).isInfinite();
    }

    @Test
    void anArrivalWaitsForWhatComesBeforeItInItsInstant() {
        Kernel kernel = new Kernel();
        List<Boolean> mustWait = new ArrayList<>();
        Runnable ask = () -> mustWait.add(kernel.arrivalMustWait());
        kernel.event(Event.Stage.DEPARTURE, ask).scheduleAt(1);
        kernel.event(Event.Stage.DEPARTURE, ask).scheduleAt(2);
        kernel.event(Event.Stage.ORDINARY, ask).scheduleAt(2);
        kernel.event(Event.Stage.ARRIVAL, () -> {
                    kernel.event(Event.Stage.TIMEOUT, ask).scheduleIn(0);
                    ask.run();
                })
                .scheduleAt(2);
        runOut(kernel);
        assertThat(mustWait).containsExactly(false, true, false, true, false);
    }

    private static void runOut(Kernel kernel) {
        boolean more = true;
        while (more) {
            more = kernel.step(Double.POSITIVE_INFINITY);
        }
    }
}
