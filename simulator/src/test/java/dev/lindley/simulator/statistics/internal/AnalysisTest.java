package dev.lindley.simulator.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final Metric X = Metric.L;
    private static final Needs NEEDS = Needs.of(List.of(X.percentile(50)), 0.001);
    private static final double[][] SPREAD = {{1, 3}, {2, 6}, {4, 5}, {3, 8}};

    private static Summary group(Scale scale, boolean censored, double... values) {
        Tally tally = new Tally(X, NEEDS, scale);
        Arrays.stream(values).forEach(tally::add);
        Map<Metric, Sample> samples = new HashMap<>();
        tally.flush(samples, censored);
        return new Summary(100, 1, samples);
    }

    /** Every group counts 100 customers, of whom 5 share their fate. */
    private static Analysis of(Scale scale, double[]... groups) {
        return new Analysis(
                Stream.of(groups).map(values -> group(scale, false, values)).toList(), 5);
    }

    private static double[][] alike(int groups, double... values) {
        return Collections.nCopies(groups, values).toArray(double[][]::new);
    }

    private static double[][] exponential(int seed, int groups, int each) {
        Random random = new Random(seed);
        return Stream.generate(
                        () -> random.doubles(each).map(u -> -Math.log1p(-u)).toArray())
                .limit(groups)
                .toArray(double[][]::new);
    }

    @Test
    void momentsAreThoseOfAllTheObservations() {
        Analysis analysis = of(Scale.COUNT, SPREAD);
        assertThat(analysis.interval(X, 0.95).value()).isEqualTo(4);
        assertThat(analysis.interval(X, 0.95).standardError()).isCloseTo(Math.sqrt(6.5 / 12), within(1e-12));
        assertThat(analysis.jackknife(X.sd()).value()).isCloseTo(Math.sqrt(4.5), within(1e-12));
        assertThat(analysis.interval(X.sd(), 0.95).value()).isCloseTo(Math.sqrt(4.5), within(1e-12));
        assertThat(analysis.interval(Metric.PEAKEDNESS, 0.95).value()).isCloseTo(4.5 / 4, within(1e-12));
        assertThat(analysis.isSparse(X.sd())).isFalse();
    }

    private static Analysis ofExponentials(Random random) {
        Tally tally = new Tally(X, Needs.of(List.of(X.percentile(50)), 1), Scale.COUNT);
        List<Summary> groups = new ArrayList<>();
        while (groups.size() < 6) {
            random.doubles(150).forEach(u -> tally.add(-Math.log1p(-u)));
            Map<Metric, Sample> samples = new HashMap<>();
            tally.flush(samples, false);
            groups.add(new Summary(150, 1, samples));
        }
        return new Analysis(groups, 1);
    }

    /** The exponential law with mean 1 has standard deviation 1, and its p-th percentile is −ln(1 − p). */
    @Test
    void intervalsCoverAsOftenAsTheyPromise() {
        Random random = new Random(1);
        List<Analysis> runs =
                Stream.generate(() -> ofExponentials(random)).limit(100).toList();
        Map.of("L", 1.0, "L_sd", 1.0, "peakedness", 1.0, "L_p20", -Math.log(0.8), "L_p90", -Math.log(0.1))
                .forEach((name, truth) -> assertCalibrated(
                        runs.stream()
                                .map(run -> run.interval(Metric.named(name), 0.8))
                                .toList(),
                        truth));
    }

    private static void assertCalibrated(List<Interval> intervals, double truth) {
        int runs = intervals.size();
        double covered =
                (double) intervals.stream().filter(i -> i.contains(truth)).count() / runs;
        double spread = Math.sqrt(StatUtils.variance(
                intervals.stream().mapToDouble(Interval::value).toArray()));
        double reported = intervals.stream()
                .mapToDouble(Interval::standardError)
                .average()
                .orElseThrow();
        assertThat(covered).isCloseTo(0.8, within(4 * Math.sqrt(0.8 * 0.2 / runs)));
        assertThat(reported / spread).isCloseTo(1, within(4 / Math.sqrt(2 * runs)));
    }

    /** Woodruff's interval: in the body it is the share's own, turned about; in the tail the share's error is a factor. */
    @Test
    void aPercentilesIntervalInvertsThatOfTheShareBeyondIt() {
        double[][] groups = exponential(1, 8, 500);
        double[] sorted =
                Stream.of(groups).flatMapToDouble(DoubleStream::of).sorted().toArray();
        DoubleUnaryOperator quantile = p -> sorted[(int) (p * sorted.length)];
        Analysis analysis = of(Scale.COUNT, groups);

        Interval body = analysis.interval(X.percentile(30), 0.95);
        Interval share = analysis.atMost(X, body.value(), 0.95);
        assertThat(body.low()).isCloseTo(quantile.applyAsDouble(0.6 - share.high()), withinPercentage(0.3));
        assertThat(body.high()).isCloseTo(quantile.applyAsDouble(0.6 - share.low()), withinPercentage(0.3));

        Interval tail = analysis.interval(X.percentile(90), 0.95);
        Interval most = analysis.atMost(X, tail.value(), 0.95);
        assertThat(tail.low()).isCloseTo(quantile.applyAsDouble(1 - 0.01 / (1 - most.high())), withinPercentage(0.3));
        assertThat(tail.high()).isCloseTo(quantile.applyAsDouble(1 - 0.01 / (1 - most.low())), withinPercentage(0.3));
    }

    @Test
    void aPercentileThatFewGroupsReachedHasNoUpperBound() {
        double[][] groups = alike(8, 1, 2, 3);
        Arrays.fill(groups, 0, 3, new double[] {1, 2, 50});
        assertThat(of(Scale.COUNT, groups).interval(X.percentile(95), 0.5).high())
                .isInfinite();
        Arrays.fill(groups, new double[] {1, 2, 50});
        assertThat(of(Scale.COUNT, groups).interval(X.percentile(95), 0.5).high())
                .isEqualTo(50);
    }

    @Test
    void aPercentileAtAnAtomAtZeroIsExact() {
        Interval median = of(Scale.COUNT, alike(4, 0, 0, 0, 5)).interval(X.percentile(60), 0.95);
        assertThat(List.of(median.value(), median.low(), median.high())).containsOnly(0.0);
    }

    @Test
    void aShareUpToAnEdgeHasNoBinningError() {
        Analysis analysis = of(Scale.COUNT, SPREAD);
        double edge = analysis.edge(X, 3);
        assertThat(edge).isBetween(3.0, 3.001);
        assertThat(analysis.edge(X, 0)).isZero();
        Interval share = analysis.atMost(X, edge, 0.5);
        assertThat(share.value()).isCloseTo(0.5, within(1e-9));
        // The groups' shares are 1, 1/2, 0 and 1/2.
        assertThat(share.standardError()).isCloseTo(Math.sqrt(0.5 / 12), within(1e-9));
    }

    /** No event in n independent episodes leaves a rate of up to ln(2/α)/n. Here n is 400/5. */
    @Test
    void whatWasNeverSeenIsNotCalledImpossible() {
        double missed = Math.log(40) / 80;
        Analysis never = of(Scale.amount(3), alike(4, 0, 0));
        assertThat(never.isSparse(X)).isTrue();
        assertThat(never.interval(X, 0.95).high()).isCloseTo(3 * missed, within(1e-12));
        assertThat(never.interval(X.sd(), 0.95).high()).isCloseTo(Math.sqrt(18 * missed), within(1e-12));
        assertThat(never.atMost(X, 1, 0.95).low()).isCloseTo(1 - missed, within(1e-12));
        assertThat(of(Scale.SHARE, alike(4, 1, 1)).interval(X, 0.95).low()).isCloseTo(1 - missed, within(1e-9));
        assertThat(of(Scale.COUNT, alike(4, 7, 7)).atMost(X, 1, 0.95).high()).isCloseTo(missed, within(1e-9));
    }

    @Test
    void aQuarterOfTheGroupsAtZeroOrEmptyIsSparse() {
        double[] some = {1};
        assertThat(of(Scale.COUNT, some, some, some, new double[] {0}).isSparse(X))
                .isTrue();
        assertThat(of(Scale.COUNT, some, some, some, new double[0]).isSparse(X)).isTrue();
        assertThat(of(Scale.COUNT, some, some, some, some, new double[] {0}).isSparse(X))
                .isFalse();
    }

    @Test
    void whatCannotVaryIsExact() {
        Analysis constant = of(Scale.COUNT.onlyIf(false), alike(4, 0, 0));
        assertThat(constant.isSparse(X)).isFalse();
        assertThat(Stream.of(X, X.sd(), X.percentile(99)).map(metric -> constant.interval(metric, 0.95)))
                .containsOnly(Interval.exactly(0));
        assertThat(constant.atMost(X, 1, 0.95)).isEqualTo(Interval.exactly(1));
    }

    @Test
    void anObservationThatNeverFinishedLeavesNoUpperBound() {
        Analysis analysis = new Analysis(List.of(group(Scale.COUNT, true, 1, 2), group(Scale.COUNT, false, 2, 4)), 1);
        assertThat(analysis.isSparse(X)).isTrue();
        assertThat(Stream.of(X, X.sd(), X.percentile(50))
                        .map(metric -> analysis.interval(metric, 0.95).high()))
                .containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void withoutObservationsThereIsNoValue() {
        Analysis empty = of(Scale.COUNT, alike(4));
        for (Metric metric : List.of(X, X.percentile(50))) {
            assertThat(empty.interval(metric, 0.95))
                    .isEqualTo(new Interval(Double.NaN, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY));
        }
    }

    @Test
    void anIntervalAllowsForTheClocksRounding() {
        Interval interval = of(Scale.COUNT, SPREAD).interval(Jackknife.of(8, 4, g -> 8), 0.95);
        double slack = 8 * 1100 * 0x1p-50;
        assertThat(interval).isEqualTo(new Interval(8, 0, 8 - slack, 8 + slack));
    }

    @Test
    void aUsersRareQuantityHasTheSameIntervalInAnyUnit() {
        DoubleFunction<Double> reach = unit -> {
            double[][] groups = alike(8, 0, 0);
            groups[0] = new double[] {0, unit};
            return of(Scale.UNKNOWN, groups).interval(X, 0.95).high() / unit;
        };
        double[][] shares = alike(8, 0, 0);
        shares[0] = new double[] {0, 1};
        double withItsUnitKnown =
                of(new Scale(1, -1e300, 1e300), shares).interval(X, 0.95).high();
        assertThat(reach.apply(1e-9)).isCloseTo(withItsUnitKnown, within(1e-9));
        assertThat(reach.apply(1e9)).isCloseTo(withItsUnitKnown, within(1e-9));
    }

    @Test
    void whatWasNotCollectedIsRefused() {
        Analysis analysis = new Analysis(List.of(new Summary(1, 1, Map.of(X, Sample.ratio(1, 1, Scale.COUNT)))), 1);
        assertThatThrownBy(() -> analysis.interval(Metric.W.sd(), 0.95))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("W_sd");
        assertThatThrownBy(() -> analysis.edge(Metric.W, 1)).hasMessageContaining("did not measure W");
        assertThatThrownBy(() -> analysis.jackknife(X.percentile(50))).hasMessageContaining("was not collected");
    }
}
