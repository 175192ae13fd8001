package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** How a line, or several together, fared in independent runs, each cut into equal stretches of time. The first stretch is left out. */
final class Course {
    /** The numbers in the line, by run and then stretch. */
    private final double[][] levels;

    private final double leastAtStation;
    private final double served;
    private final DescriptiveStatistics steps = new DescriptiveStatistics();

    Course(List<Line> lines, List<List<Summary>> runs) {
        levels = series(runs, lines.stream().map(line -> line.metric(Metric.L)), Sample::mean);
        leastAtStation = all(series(runs, lines.stream().map(line -> Metric.L.in(line.place())), Sample::mean))
                .min()
                .orElseThrow();
        served = all(series(
                        runs,
                        lines.stream().map(line -> line.metric(Metric.THROUGHPUT)),
                        rate -> rate.mean() * rate.weight()))
                .average()
                .orElseThrow();
        for (double[] run : levels) {
            for (int i = 1; i < run.length; i++) {
                steps.addValue(run[i] - run[i - 1]);
            }
        }
    }

    /** The customers gained in a stretch. */
    double growth() {
        return steps.getMean();
    }

    /** The customers served in a stretch. */
    double served() {
        return served;
    }

    /** The share of those who join that is left unserved. */
    double shortfall() {
        return growth() / (growth() + served);
    }

    /** The number in the line at the end, as the mean over the runs. */
    double last() {
        return Stream.of(levels)
                .mapToDouble(run -> run[run.length - 1])
                .average()
                .orElseThrow();
    }

    double leastAtStation() {
        return leastAtStation;
    }

    /** Whether it rose in every run, and on average by more than this many standard errors. */
    boolean rises(double errors) {
        return growth() > errors * standardError() && Stream.of(levels).allMatch(run -> run[run.length - 1] > run[0]);
    }

    /** Whether it moved either way by more than this many standard errors. */
    boolean moves(double errors) {
        return Math.abs(growth()) > errors * standardError();
    }

    /** Whether it gains at most this share of those it serves, even with this many standard errors added. */
    boolean keepsUp(double share, double errors) {
        return growth() + errors * standardError() <= share * served;
    }

    private double standardError() {
        return steps.getStandardDeviation() / Math.sqrt((double) steps.getN());
    }

    private static double[][] series(
            List<List<Summary>> runs, Stream<Metric> metrics, ToDoubleFunction<Sample> figure) {
        List<Metric> terms = metrics.distinct().toList();
        ToDoubleFunction<Summary> sum = stretch ->
                terms.stream().map(stretch.samples()::get).mapToDouble(figure).sum();
        return runs.stream()
                .map(run -> run.stream().skip(1).mapToDouble(sum).toArray())
                .toArray(double[][]::new);
    }

    private static DoubleStream all(double[][] series) {
        return Stream.of(series).flatMapToDouble(DoubleStream::of);
    }
}
