package dev.lindley.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.internal.Analysis;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static final Needs EVERYTHING = Needs.of(List.of(Metric.W.percentile(50)), 0.01);

    private static Sample flush(Tally tally) {
        Map<Metric, Sample> into = new HashMap<>();
        tally.flush(into, false);
        return into.get(Metric.W);
    }

    @Property(tries = 50, seed = "1")
    void singlyOrInBlocksItGivesTheMomentsOfTwoPasses(
            @ForAll @Size(min = 4, max = 30) List<@DoubleRange(min = 0, max = 100) Double> drawn) {
        double[] values = drawn.stream().mapToDouble(x -> 1e9 + x).toArray();
        Tally singly = new Tally(Metric.W, EVERYTHING, Scale.COUNT);
        Arrays.stream(values).forEach(singly::add);
        Tally inBlocks = new Tally(Metric.W, EVERYTHING, Scale.COUNT);
        inBlocks.addAll(values, 2, values.length, StatUtils.sum(values, 2, values.length - 2));
        inBlocks.addAll(values, 0, 2, values[0] + values[1]);
        for (Sample sample : List.of(flush(singly), flush(inBlocks))) {
            assertThat(sample.weight()).isEqualTo(values.length);
            assertThat(sample.mean()).isCloseTo(StatUtils.mean(values), within(1e-6));
            assertThat(sample.variance()).isCloseTo(StatUtils.populationVariance(values), within(1e-6));
        }
    }

    @Test
    void forAMeanAloneABlocksTotalIsEnough() {
        Tally tally = new Tally(Metric.W, Needs.of(List.of(Metric.W), 0.01), Scale.COUNT);
        tally.add(3);
        tally.addAll(new double[] {100, 5, 10, 100}, 1, 3, 15);
        assertThat(flush(tally).mean()).isEqualTo(6);
    }

    @Test
    void percentilesComeFromAllThatWasAddedSinceTheLastFlush() {
        Tally tally = new Tally(Metric.W, EVERYTHING, Scale.COUNT);
        tally.add(1000);
        flush(tally);
        tally.add(9);
        tally.addAll(new double[] {500, 1, 2, 500}, 1, 3, 3);
        Sample sample = flush(tally);
        Analysis analysis = new Analysis(List.of(new Summary(3, 1, Map.of(Metric.W, sample))), 1);
        assertThat(sample.mean()).isEqualTo(4);
        assertThat(analysis.jackknife(Metric.W.percentile(50)).value()).isCloseTo(2, withinPercentage(0.2));
        assertThat(analysis.jackknife(Metric.W.percentile(90)).value()).isEqualTo(9);
    }

    @Test
    void whatIsNotWantedIsNotHandedIn() {
        Tally tally = new Tally(Metric.W, Needs.of(List.of(Metric.L), 0.01), Scale.COUNT);
        tally.add(1);
        assertThat(flush(tally)).isNull();
    }

    @Test
    void aValueThatIsNoNumberIsRefusedByName() {
        Tally tally = new Tally(Metric.W, EVERYTHING, Scale.COUNT);
        tally.add(Double.NaN);
        assertThatThrownBy(() -> flush(tally))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("W");
    }
}
