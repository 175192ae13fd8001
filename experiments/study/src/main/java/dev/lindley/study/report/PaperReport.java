package dev.lindley.study.report;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Workers;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.papers.Erratum;
import dev.lindley.study.papers.Paper;
import dev.lindley.study.papers.RaoCell;
import dev.lindley.study.papers.Systems;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.Performance;
import dev.lindley.validation.SampleSize;
import dev.lindley.validation.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code reproduce}. Nothing in it is stored but the values that Rao printed. */
public final class PaperReport {
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<List<?>> csv =
            new ArrayList<>(List.of(List.of("paper", "item", "setting", "printed", "computed", "verdict")));
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final List<String> findings = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Report report;

    /** Computes it all. */
    public PaperReport(List<Paper> papers, long seed, Workers workers) {
        report = new Report(
                papers.size() == 1
                        ? "Reproduction of " + papers.get(0).citation()
                        : "Reproduction of the three papers");
        report.facts.add("seed " + seed);
        for (Paper paper : papers) {
            int firstChart = charts.size();
            Map<String, Object> own = switch (paper) {
                case ESTIMATION -> estimation(seed, workers);
                case HYSTERETIC -> hysteretic();
                case OVERFLOW -> overflow();
            };
            own.put("figures", charts.stream().skip(firstChart).map(Chart::tree).toList());
            own.put("errata", errata(paper, Erratum.of(paper, seed, workers)));
            json.put(paper.label(), own);
        }
        report.conclude(CheckReport.tone(verdict()), verdict().label() + ": " + String.join("; ", findings));
        json.put("verdict", verdict().label());
        report.notes.add("--report FILE.html draws the figures, and --format json has their points");
        report.tables = () -> tables;
        report.charts = () -> charts;
        report.json = () -> json;
        report.csv = csv::stream;
    }

    public Report report() {
        return report;
    }

    /** Agrees if every cell holds, every misprint is caught and every correction passes. */
    public Verdict verdict() {
        return Verdict.ofAll(verdicts);
    }

    private Map<String, Object> hysteretic() {
        List<RaoCell> cells = RaoCell.all();
        List<Integer> lows = List.of(1, 5, 10, 20, 30, 40);
        cells.stream()
                .collect(Collectors.groupingBy(RaoCell::table, TreeMap::new, Collectors.toList()))
                .forEach((number, own) -> {
                    Table table = new Table(
                            "Table " + number + ": " + own.get(0).metric() + (number == 5 || number == 6 ? " in %" : "")
                                    + ", computed (printed)",
                            Stream.concat(Stream.of("loads", "u"), lows.stream().map(l -> "l = " + l))
                                    .toList());
                    own.stream()
                            .collect(Collectors.groupingBy(
                                    c -> List.of(c.normalLoad() + ", " + c.highLoad(), "" + c.u()),
                                    LinkedHashMap::new,
                                    Collectors.toList()))
                            .forEach((key, row) -> table.rows.add(Stream.concat(
                                            key.stream(),
                                            lows.stream()
                                                    .map(l -> row.stream()
                                                            .filter(c -> c.l() == l)
                                                            .findFirst()
                                                            .map(c -> BigDecimal.valueOf(c.computed())
                                                                            .setScale(
                                                                                    c.printed()
                                                                                                    .scale()
                                                                                            + 1,
                                                                                    RoundingMode.HALF_EVEN)
                                                                            .toPlainString()
                                                                    + " (" + c.printed() + (c.agrees() ? ")" : ") !"))
                                                            .orElse("")))
                                    .toList()));
                    tables.add(table);
                });
        cells.forEach(c -> {
            verdicts.add(c.agrees() ? Verdict.AGREES : Verdict.DISAGREES);
            csv.add(List.of(
                    "hysteretic",
                    "Table " + c.table() + ": " + c.metric(),
                    "rho_n=" + c.normalLoad() + " rho_h=" + c.highLoad() + " u=" + c.u() + " l=" + c.l(),
                    c.printed(),
                    c.computed(),
                    c.agrees() ? "agrees" : "disagrees"));
        });
        findings.add(cells.stream().filter(RaoCell::agrees).count() + " of Rao's " + cells.size() + " cells hold");
        int figure = 5;
        for (Metric of : List.of(Metric.L, Metric.W)) {
            for (double normal : List.of(0.9, 1.2)) {
                for (int u : List.of(10, 20)) {
                    charts.add(byThreshold(figure++, of, normal, u));
                }
            }
        }
        charts.addAll(List.of(byLevel(13, 1.2, 25, 10), byLevel(14, 1.2, 25, 20), byLevel(15, 0.9, 15, 10)));
        return Json.object(
                "cells",
                cells.stream()
                        .map(c -> Json.object(
                                "table",
                                c.table(),
                                "metric",
                                c.metric(),
                                "rho_n",
                                c.normalLoad(),
                                "rho_h",
                                c.highLoad(),
                                "u",
                                c.u(),
                                "l",
                                c.l(),
                                "printed",
                                c.printed(),
                                "computed",
                                c.computed(),
                                "agrees",
                                c.agrees()))
                        .toList());
    }

    private static double highLoad(double normal) {
        return normal < 1 ? 0.7 : 0.6;
    }

    private static Chart byThreshold(int figure, Metric of, double normal, int u) {
        Chart chart = new Chart(
                "Figure " + figure + ": " + Wording.label(of) + ", loads " + normal + " and " + highLoad(normal)
                        + ", u = " + u,
                Metrics.distributionName(of),
                of.equals(Metric.L) ? "probability" : "density");
        IntStream.of(1, 5, 10, 20)
                .filter(l -> l <= u)
                .forEach(l -> Curves.addExact(
                        chart,
                        "l = " + l,
                        Solver.solve(Systems.hysteretic(1, normal, highLoad(normal), u, l))
                                .distribution(of)));
        DoubleStream.of(normal, highLoad(normal)).filter(load -> load < 1).forEach(load -> {
            Distribution plain = Solver.solve(Station.builder()
                            .arrivals(Poisson.withRate(1))
                            .service(Exponential.withMean(load))
                            .build())
                    .distribution(of);
            chart.add(
                    "M/M/1 at " + load,
                    Chart.Style.REFERENCE,
                    IntStream.rangeClosed(0, u + 12).mapToObj(x -> Chart.point(x, plain.density(x))));
        });
        return chart;
    }

    private static Chart byLevel(int figure, double normal, int u, int l) {
        Chart chart = new Chart(
                "Figure " + figure + ": by level, loads " + normal + " and " + highLoad(normal) + ", u = " + u
                        + ", l = " + l,
                "N",
                "probability");
        Solution solution = Solver.solve(Systems.hysteretic(1, normal, highLoad(normal), u, l));
        IntStream.of(0, 1)
                .forEach(level -> chart.add(
                        level == 0 ? "normal rate (x)" : "high rate (y)",
                        Chart.Style.LINE,
                        IntStream.rangeClosed(level * l, u + 12 * level)
                                .mapToObj(n -> Chart.point(
                                        n,
                                        solution.get(Metric.timeShare(level))
                                                * solution.distribution(Metric.numberAt(level))
                                                        .density(n)))));
        return chart;
    }

    private Map<String, Object> overflow() {
        List<Double> cvs = List.of(1.0, 1.5, 2.0, 3.0, 4.0, 5.0);
        Table table = new Table(
                "Peakedness of the overflow against the cv of service",
                Stream.concat(Stream.of("erlangs", "trunks"), cvs.stream().map(cv -> "cv " + Text.number(cv)))
                        .toList());
        Chart chart = new Chart("Figure 2: peakedness of the overflow", "cv of service", "peakedness");
        List<Object> points = new ArrayList<>();
        boolean falls = true;
        for (int size : List.of(5, 10, 20, 50)) {
            double[] z = cvs.stream()
                    .mapToDouble(
                            cv -> Solver.solve(Systems.overflow(size, size, cv)).get(Metric.PEAKEDNESS))
                    .toArray();
            table.rows.add(Stream.concat(
                            Stream.of("" + size, "" + size), Arrays.stream(z).mapToObj(Wording::number))
                    .toList());
            chart.add(
                    size + " erlangs on " + size + " trunks",
                    Chart.Style.LINE,
                    IntStream.range(0, z.length).mapToObj(i -> Chart.point(cvs.get(i), z[i])));
            for (int i = 0; i < z.length; i++) {
                points.add(Json.object("erlangs", size, "trunks", size, "cv", cvs.get(i), "peakedness", z[i]));
                csv.add(List.of(
                        "overflow",
                        "peakedness",
                        "erlangs=" + size + " trunks=" + size + " cv=" + cvs.get(i),
                        "",
                        z[i],
                        ""));
                falls &= i == 0 || z[i] < z[i - 1];
            }
        }
        tables.add(table);
        charts.add(chart);
        verdicts.add(falls ? Verdict.AGREES : Verdict.DISAGREES);
        findings.add("peakedness " + (falls ? "falls" : "does not always fall") + " as the cv rises");
        return Json.object("peakedness", points);
    }

    private Map<String, Object> estimation(long seed, Workers workers) {
        Map<String, Object> systems = new LinkedHashMap<>();
        Systems.estimation().forEach((name, station) -> {
            List<Performance> rows = BiasStudy.of(station)
                    .replications(2000)
                    .seed(seed)
                    .workers(workers)
                    .run();
            rows.stream()
                    .map(Performance::parameter)
                    .distinct()
                    .forEach(parameter -> tables.add(BiasReport.table(name + ": ", parameter, rows)));
            charts.add(BiasReport.chart(name + ": bias of the service rate", Parameter.SERVICE_RATE, rows));
            systems.put(name, rows.stream().map(BiasReport::tree).toList());
            rows.forEach(p -> {
                String setting = name + " " + p.method() + " arrivals=" + ((SampleSize.Count) p.size()).arrivals();
                csv.add(List.of(
                        "estimation",
                        "bias of " + p.parameter(),
                        setting,
                        "",
                        p.bias().value(),
                        p.finding().label()));
                csv.add(List.of(
                        "estimation",
                        "rmse of " + p.parameter(),
                        setting,
                        "",
                        p.rmse().value(),
                        ""));
            });
        });
        return Json.object("systems", systems);
    }

    private List<Map<String, Object>> errata(Paper paper, List<Erratum> errata) {
        Table table = new Table(
                "Errata of the " + paper.label() + " paper",
                "where",
                "quantity",
                "as printed",
                "verdict",
                "corrected",
                "verdict",
                "simulated");
        for (Erratum e : errata) {
            table.add(
                    e.where(),
                    e.quantity(),
                    Wording.number(e.printed()),
                    e.printedVerdict().label(),
                    Wording.number(e.corrected()),
                    e.correctedVerdict().label(),
                    Text.number(e.simulated(), 4));
            csv.add(List.of(
                    paper.label(),
                    "erratum " + e.where(),
                    e.quantity(),
                    e.printed(),
                    e.corrected(),
                    e.printedVerdict().label()));
            verdicts.add(e.printedVerdict() == Verdict.DISAGREES ? e.correctedVerdict() : Verdict.INCONCLUSIVE);
        }
        tables.add(table);
        findings.add(errata.stream()
                        .filter(e -> e.printedVerdict() == Verdict.DISAGREES && e.correctedVerdict() == Verdict.AGREES)
                        .count()
                + " of " + errata.size() + " " + paper.label() + " errata are confirmed");
        return errata.stream()
                .map(e -> Json.object(
                        "where",
                        e.where(),
                        "quantity",
                        e.quantity(),
                        "printed",
                        e.printed(),
                        "printed_verdict",
                        e.printedVerdict().label(),
                        "corrected",
                        e.corrected(),
                        "corrected_verdict",
                        e.correctedVerdict().label(),
                        "simulated",
                        e.simulated()))
                .toList();
    }
}
