package dev.lindley.study.papers.internal;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rao's paper on hysteretic control: its figures and its misprints. {@link RaoCell} has its tables. */
public final class HystereticPaper {
    private static final int FIRST_FIGURE = 5;
    /** How far beyond the upper threshold a curve is drawn. */
    private static final int MARGIN = 12;

    /** One of Rao's queues but for its lower threshold. Customers arrive at rate 1. */
    public record Queue(double normalLoad, double highLoad, int u) {
        /** With the high load that the figures pair with this normal one. */
        static Queue of(double normalLoad, int u) {
            return new Queue(normalLoad, normalLoad < 1 ? 0.7 : 0.6, u);
        }

        Solution solve(int l) {
            return Solver.solve(PaperSystems.hysteretic(1, normalLoad, highLoad, u, l));
        }
    }

    /** Probabilities or densities at {@code from} and the whole numbers after it. */
    public record Curve(int from, List<Double> values) {
        static Curve of(int from, int to, DoubleUnaryOperator value) {
            return new Curve(
                    from,
                    IntStream.rangeClosed(from, to)
                            .mapToObj(value::applyAsDouble)
                            .toList());
        }
    }

    /**
     * Figures 5 to 12: a distribution under several lower thresholds.
     *
     * @param uncontrolled that of M/M/1, by each of the two loads that is stable
     */
    public record ThresholdFigure(
            int number,
            Metric of,
            Queue queue,
            Map<Integer, Distribution> byThreshold,
            Map<Double, Curve> uncontrolled) {}

    /** Figures 13 to 15: the joint probability of each number and each of the two rates. */
    public record LevelFigure(int number, Queue queue, int l, Curve normalRate, Curve highRate) {}

    private HystereticPaper() {}

    public static List<ThresholdFigure> thresholdFigures() {
        List<ThresholdFigure> figures = new ArrayList<>();
        for (Metric of : List.of(Metric.L, Metric.W)) {
            for (double normalLoad : List.of(0.9, 1.2)) {
                for (int u : List.of(10, 20)) {
                    figures.add(thresholdFigure(FIRST_FIGURE + figures.size(), of, Queue.of(normalLoad, u)));
                }
            }
        }
        return List.copyOf(figures);
    }

    public static List<LevelFigure> levelFigures() {
        return List.of(
                levelFigure(13, Queue.of(1.2, 25), 10),
                levelFigure(14, Queue.of(1.2, 25), 20),
                levelFigure(15, Queue.of(0.9, 15), 10));
    }

    static List<Erratum> errata(ErratumTrial trial) {
        Station overloaded = PaperSystems.hysteretic(2, 1.2, 0.6, 20, 10);
        Station usual = PaperSystems.hysteretic(1, 0.9, 0.7, 10, 5);
        Station far = PaperSystems.hysteretic(1, 1.2, 0.6, 40, 40);
        double number = Solver.solve(overloaded).get(Metric.L);
        Solution solved = Solver.solve(usual);
        DoubleUnaryOperator high = jointProbability(solved, 1);
        Solution farSolved = Solver.solve(far);
        int cut = (int) Math.ceil(Math.log(1e-6) / Math.log(0.6)) + 2;
        return List.of(
                trial.metric(
                        "section 2: the equivalent rate",
                        overloaded,
                        Metric.EQUIVALENT_RATE,
                        (1 + number) / (2 * number),
                        2 * (1 + number) / number),
                trial.metric(
                        "section 3: a normal spell starts at l",
                        usual,
                        Metric.visit(0),
                        Solver.solve(PaperSystems.hysteretic(1, 0.9, 0.7, 10, 6))
                                .get(Metric.visit(0)),
                        solved.get(Metric.visit(0))),
                trial.distribution(
                        "section 4: nobody finds l at the high rate",
                        usual,
                        Metric.numberAt(1),
                        x -> x < 6 ? 0 : solved.distribution(Metric.numberAt(1)).cdf(x),
                        solved.distribution(Metric.numberAt(1))::cdf),
                trial.distribution(
                        "section 4: the truncation",
                        far,
                        Metric.L,
                        x -> x >= cut ? 1 : farSolved.distribution(Metric.L).cdf(x),
                        farSolved.distribution(Metric.L)::cdf),
                trial.metric("Tables 3 and 4: swapped symbols", usual, Metric.EFFECTIVE_RATE, 1.232, 1.162),
                trial.metric(
                        "section 5: s(S) is below s(N)",
                        far,
                        Metric.W.sd(),
                        farSolved.get(Metric.L.sd()),
                        farSolved.get(Metric.W.sd())),
                trial.metric(
                        "section 6: the switching cost",
                        usual,
                        Metric.SWITCH_DOWN_RATE,
                        high.applyAsDouble(11),
                        high.applyAsDouble(5) / 0.7));
    }

    private static ThresholdFigure thresholdFigure(int number, Metric of, Queue queue) {
        Map<Integer, Distribution> byThreshold = new LinkedHashMap<>();
        IntStream.of(1, 5, 10, 20)
                .filter(l -> l <= queue.u())
                .forEach(l -> byThreshold.put(l, queue.solve(l).distribution(of)));
        Map<Double, Curve> uncontrolled = new LinkedHashMap<>();
        DoubleStream.of(queue.normalLoad(), queue.highLoad())
                .filter(load -> load < 1)
                .forEach(load -> {
                    Distribution plain =
                            Solver.solve(PaperSystems.uncontrolled(load)).distribution(of);
                    uncontrolled.put(load, Curve.of(0, queue.u() + MARGIN, plain::density));
                });
        return new ThresholdFigure(number, of, queue, byThreshold, uncontrolled);
    }

    private static LevelFigure levelFigure(int number, Queue queue, int l) {
        Solution solution = queue.solve(l);
        return new LevelFigure(
                number,
                queue,
                l,
                Curve.of(0, queue.u(), jointProbability(solution, 0)),
                Curve.of(l, queue.u() + MARGIN, jointProbability(solution, 1)));
    }

    /** P(N = n and the level is this one), as a function of n. */
    private static DoubleUnaryOperator jointProbability(Solution solution, int level) {
        Distribution number = solution.distribution(Metric.numberAt(level));
        return n -> solution.get(Metric.timeShare(level)) * number.density(n);
    }
}
