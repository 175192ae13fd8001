package dev.lindley.simulator.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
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
}
