package dev.lindley.study.report;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.Workers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Distributions as points, and the charts made of them. */
final class Curves {
    private static final int STEPS = 200;
    private static final int BARS = 40;

    private Curves() {}

    /** Where to tabulate a distribution: every likely value of a count, or even steps up to a far quantile. */
    static double[] points(Distribution d, double tail) {
        double end = d.quantile(1 - tail);
        if (!(d instanceof Counts)) {
            return IntStream.rangeClosed(0, end > 0 ? STEPS : 0)
                    .mapToDouble(k -> end * k / STEPS)
                    .toArray();
        }
        double start = end > 2000 ? d.quantile(tail) : 0;
        double step = Math.ceil((end - start + 1) / 100_000);
        return DoubleStream.iterate(start, n -> n <= end, n -> n + step).toArray();
    }

    static Chart chart(Metric of) {
        return new Chart(
                "Distribution of the " + Wording.label(of) + (of.scope().isEmpty() ? "" : " (" + of.scope() + ")"),
                Metrics.distributionName(of),
                isCount(of) ? "probability" : "density");
    }

    static Chart addExact(Chart chart, String name, Distribution d) {
        return chart.add(
                name, Chart.Style.LINE, Arrays.stream(points(d, 0.002)).mapToObj(x -> Chart.point(x, d.density(x))));
    }

    /** The simulated histograms of the number, the stay and the wait, each under its exact curve if there is one. */
    static List<Chart> simulated(Model model, Results results, Workers workers) {
        List<Metric> shown = charted(model);
        if (results.isInterrupted()
                || !results.warmup().settled()
                || model.instability().isPresent()) {
            return List.of();
        }
        Results run = Simulation.of(model)
                .seed(results.seed())
                .workers(workers)
                .metrics(shown.stream().map(m -> m.percentile(99.5)).toList())
                .run();
        return shown.stream()
                .map(of -> withExact(histogram(of, run), model, of))
                .toList();
    }

    private static List<Metric> charted(Model model) {
        if (model instanceof Station station) {
            return station.canWait() ? List.of(Metric.L, Metric.W, Metric.WQ) : List.of(Metric.L, Metric.W);
        }
        return List.of(Metric.W);
    }

    private static Chart histogram(Metric of, Results run) {
        double end = run.jackknife(of.percentile(99.5)).value();
        double start =
                isCount(of) ? Math.floor(run.jackknife(of.percentile(0.1)).value()) - 0.5 : 0;
        double width = isCount(of) ? Math.ceil((end - start) / BARS) : end / BARS;
        DoubleUnaryOperator atMost = x -> x < 0 ? 0 : run.atMost(of, x, 0.95).value();
        Stream<List<Double>> bars = DoubleStream.iterate(start, x -> x < end, x -> x + width)
                .mapToObj(x -> Chart.point(
                        x + width / 2, (atMost.applyAsDouble(x + width) - atMost.applyAsDouble(x)) / width));
        return chart(of).add("simulated", Chart.Style.BARS, bars);
    }

    private static Chart withExact(Chart chart, Model model, Metric of) {
        try {
            Solution solution = Solver.solve(model);
            return addExact(chart, solution.isExact() ? "exact" : "approximate", solution.distribution(of));
        } catch (NoAnswerException none) {
            return chart;
        }
    }

    static Chart warmup(Warmup warmup) {
        List<Double> curve = warmup.curve();
        DoubleSummaryStatistics range = curve.stream().mapToDouble(x -> x).summaryStatistics();
        return new Chart("Warm-up", "customers", "mean number in the pilot runs")
                .add(
                        "pilot runs",
                        Chart.Style.LINE,
                        IntStream.range(0, curve.size())
                                .mapToObj(b -> Chart.point((b + 0.5) * (double) warmup.block(), curve.get(b))))
                .add(
                        "measuring begins",
                        Chart.Style.REFERENCE,
                        DoubleStream.of(range.getMin(), range.getMax())
                                .mapToObj(y -> Chart.point((double) warmup.customers(), y)));
    }

    /** Intervals as per cent off the values beside them, with the lines at the given levels. */
    static Chart deviations(
            String title, List<String> names, List<Interval> intervals, List<Double> expected, double... levels) {
        Chart chart = new Chart(title, "", "% off")
                .categories(names)
                .add(
                        "simulated",
                        Chart.Style.INTERVALS,
                        IntStream.range(0, names.size()).mapToObj(i -> {
                            DoubleUnaryOperator off = x -> 100 * (x / expected.get(i) - 1);
                            Interval in = intervals.get(i);
                            return Chart.point(
                                    i,
                                    new Interval(
                                            off.applyAsDouble(in.value()),
                                            0,
                                            off.applyAsDouble(in.low()),
                                            off.applyAsDouble(in.high())));
                        }));
        for (double level : levels) {
            chart.add(
                    level == 0 ? "exact" : "tolerance",
                    Chart.Style.REFERENCE,
                    IntStream.range(0, names.size()).mapToObj(i -> Chart.point(i, 100 * level)));
        }
        return chart;
    }

    private static boolean isCount(Metric of) {
        return switch (of.quantity().dimension()) {
            case COUNT -> true;
            case SHARE, TIME, RATE, COST, UNKNOWN -> false;
        };
    }
}
