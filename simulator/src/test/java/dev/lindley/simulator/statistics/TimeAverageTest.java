package dev.lindley.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.statistics.internal.Analysis;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeAverageTest {
    @Test
    void eachValueWeighsTheTimeForWhichItHeld() {
        Kernel kernel = new Kernel();
        Needs needs = Needs.of(List.of(Metric.L.percentile(99)), 1);
        TimeAverage length = new TimeAverage(kernel, new Tally(Metric.L, needs, Scale.COUNT));
        kernel.event(Event.Stage.ORDINARY, () -> {
                    length.set(100);
                    length.set(2);
                })
                .scheduleIn(1);
        kernel.event(Event.Stage.ORDINARY, () -> length.add(3)).scheduleIn(4);
        Map<Metric, Sample> into = new HashMap<>();
        kernel.event(Event.Stage.ORDINARY, () -> length.flush(into)).scheduleIn(8);
        IntStream.range(0, 3).forEach(event -> kernel.step(10));

        // 0 for one unit of time, 2 for three and 5 for four; the 100 never held.
        Sample sample = into.get(Metric.L);
        assertThat(length.value()).isEqualTo(5);
        assertThat(sample.weight()).isEqualTo(8);
        assertThat(sample.mean()).isEqualTo(26.0 / 8);
        assertThat(sample.variance()).isEqualTo(112.0 / 8 - 3.25 * 3.25);
        Analysis analysis = new Analysis(List.of(new Summary(3, 8, into)), 1);
        assertThat(analysis.jackknife(Metric.L.percentile(99.99)).value()).isEqualTo(5);
    }
}
