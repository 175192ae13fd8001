package dev.lindley.study.papers.internal;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.validation.Verdict;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One cell of Rao's ten tables, as printed and as Lindley computes it. Tables 5 and 6 are in per cent. */
public record RaoCell(
        int table,
        Metric metric,
        double normalLoad,
        double highLoad,
        int u,
        int l,
        BigDecimal printed,
        double computed) {
    private static final List<Metric> METRICS = List.of(
            Metric.P_EMPTY,
            Metric.L,
            Metric.EFFECTIVE_RATE,
            Metric.EQUIVALENT_RATE,
            Metric.timeShare(1),
            Metric.servedShare(1),
            Metric.visit(0),
            Metric.visit(1),
            Metric.L.sd(),
            Metric.W.sd());

    /** All 400 cells. */
    public static List<RaoCell> all() {
        Map<Station, Solution> solutions = new HashMap<>();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                requireNonNull(RaoCell.class.getResourceAsStream("rao-tables.csv")), StandardCharsets.UTF_8))) {
            return in.lines()
                    .filter(line -> Character.isDigit(line.charAt(0)))
                    .map(line -> of(line.split(",", -1), solutions))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean isInPercent() {
        return isInPercent(table);
    }

    public Verdict verdict() {
        return agrees() ? Verdict.AGREES : Verdict.DISAGREES;
    }

    /** To one unit of the last printed digit; Table 7 was printed from five significant figures. */
    public boolean agrees() {
        return Math.abs(computed - printed.doubleValue())
                <= Math.max(printed.ulp().doubleValue(), table == 7 && computed >= 1000 ? 0.1 : 0);
    }

    /** From a row of the file: table, symbol, the two loads, u, l and the printed value. */
    private static RaoCell of(String[] row, Map<Station, Solution> solutions) {
        int table = Integer.parseInt(row[0]);
        double normalLoad = Double.parseDouble(row[2]);
        double highLoad = Double.parseDouble(row[3]);
        int u = Integer.parseInt(row[4]);
        int l = Integer.parseInt(row[5]);
        Metric metric = METRICS.get(table - 1);
        double value = solutions
                .computeIfAbsent(PaperSystems.hysteretic(1, normalLoad, highLoad, u, l), Solver::solve)
                .get(metric);
        return new RaoCell(
                table,
                metric,
                normalLoad,
                highLoad,
                u,
                l,
                new BigDecimal(row[6]),
                isInPercent(table) ? 100 * value : value);
    }

    private static boolean isInPercent(int table) {
        return table == 5 || table == 6;
    }
}
