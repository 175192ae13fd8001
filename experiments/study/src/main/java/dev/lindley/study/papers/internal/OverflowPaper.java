package dev.lindley.study.papers.internal;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Exponential;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Machihara's paper on overflow groups: its figure of peakedness, and its misprint. */
public final class OverflowPaper {
    /** The coefficients of variation of service along Figure 2. */
    public static final List<Double> CVS = List.of(1.0, 1.5, 2.0, 3.0, 4.0, 5.0);

    /** The peakedness at each of {@link #CVS}, behind as many trunks as erlangs are offered. */
    public record Peakedness(int trunks, List<Double> values) {
        /** The paper's finding. */
        public boolean falls() {
            return IntStream.range(1, values.size()).allMatch(i -> values.get(i) < values.get(i - 1));
        }
    }

    private OverflowPaper() {}

    public static List<Peakedness> peakedness() {
        return Stream.of(5, 10, 20, 50).map(OverflowPaper::peakedness).toList();
    }

    private static Peakedness peakedness(int trunks) {
        return new Peakedness(
                trunks,
                CVS.stream()
                        .map(cv -> Solver.solve(PaperSystems.overflow(trunks, trunks, cv))
                                .get(Metric.PEAKEDNESS))
                        .toList());
    }

    /** Without q, 2.17 sums over the states of the kernel and does not average. Here they alternate, so q = (1/2, 1/2). */
    static List<Erratum> errata(ErratumTrial trial) {
        MarkovRenewal alternating = new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("a", "b", 1, new Deterministic(0.2)),
                new MarkovRenewal.Transition("b", "a", 1, new Deterministic(0.8))));
        double a = Math.exp(-0.2);
        double b = Math.exp(-0.8);
        double summed = (a + b + 2 * a * b) / (1 - a * b);
        return List.of(trial.metric(
                "2.17: the vector q is missing",
                Station.builder()
                        .arrivals(alternating)
                        .service(Exponential.withMean(1))
                        .servers(Station.UNLIMITED)
                        .build(),
                Metric.L_ARRIVAL,
                summed,
                summed / 2));
    }
}
