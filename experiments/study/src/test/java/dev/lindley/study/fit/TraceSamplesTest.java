package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Interval;
import dev.lindley.study.log.Logs;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceSamplesTest {
    @TempDir
    Path folder;

    private TraceSamples samples(String text) {
        return TraceSamples.of(Logs.read(folder, text));
    }

    @Test
    void theSamplesAndMeansAreThoseCountedByHand() {
        TraceSamples samples = samples("arrival,start,end~0,0,4~1,1,3~1,3,5~2,,3~8,8,10");
        assertThat(samples.gaps()).containsExactly(1.0, 0.0, 1.0, 6.0);
        assertThat(samples.batchSizes()).containsExactly(1, 2, 1, 1);
        assertThat(Staffing.mostInService(samples)).hasValue(2);
        assertThat(samples.mostPresent()).isEqualTo(4);
        Map<String, Interval> means = ObservedMeans.of(samples, samples, false, 0.95);
        assertThat(means).containsOnlyKeys("gap_mean", "service_mean", "L", "W", "Wq", "p_abandon");
        assertThat(means.values())
                .extracting(Interval::value)
                .containsExactly(8 / 4.0, 10 / 4.0, 11 / 8.0, 13 / 5.0, 3 / 5.0, 1 / 5.0);
    }

    @Test
    void aFleetingOverlapIsNoSecondServer() {
        assertThat(Staffing.mostInService(samples("arrival,start,end~0,0,100~50,99.9,200")))
                .hasValue(1);
        assertThat(Staffing.mostInService(samples("arrival,end~0,100~50,200"))).isEmpty();
    }

    @Test
    void tiesAreBatchesOnlyIfRoundingCannotExplainThem() {
        Function<IntStream, String> log =
                times -> times.mapToObj(time -> "~" + time).collect(Collectors.joining("", "arrival", ""));
        assertThat(samples(log.apply(IntStream.range(0, 60).map(i -> (i / 2) * (i / 2))))
                        .comeInBatches())
                .isTrue();
        assertThat(samples(log.apply(IntStream.range(0, 60).map(i -> i / 2))).comeInBatches())
                .isFalse();
    }
}
