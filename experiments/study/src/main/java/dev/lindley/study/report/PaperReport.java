package dev.lindley.study.report;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.internal.output.Unjudged;
import dev.lindley.study.papers.Paper;
import dev.lindley.study.papers.internal.Erratum;
import dev.lindley.study.papers.internal.EstimationPaper;
import dev.lindley.study.papers.internal.EstimationPaper.SystemBias;
import dev.lindley.study.papers.internal.HystereticPaper;
import dev.lindley.study.papers.internal.InterruptibleWorkers;
import dev.lindley.study.papers.internal.OverflowPaper;
import dev.lindley.study.papers.internal.OverflowPaper.Peakedness;
import dev.lindley.study.papers.internal.RaoCell;
import dev.lindley.validation.Performance;
import dev.lindley.validation.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code reproduce}. Nothing in it is stored but the values that Rao printed. */
public final class PaperReport {
    private final List<PaperSection> sections;
    private final Unjudged unfinished;
    private final Report report;

    /** Computes it all. */
    public PaperReport(List<Paper> papers, long seed, Workers workers) {
        this(papers, seed, workers, Monitor.NONE);
    }

    /** If the monitor cancels, the report has the papers that were finished and names the others. */
    public PaperReport(List<Paper> papers, long seed, Workers workers, Monitor monitor) {
        sections = finished(papers, seed, workers, monitor);
        unfinished = new Unjudged(
                papers.stream().skip(sections.size()).map(Paper::label).toList());
        report = new Report(
                "Reproduction of " + (papers.size() == 1 ? papers.get(0).citation() : "the three papers"));
        report.facts.add("seed " + seed);
        unfinished.names().forEach(name -> report.warnings.add(name + ": interrupted before it was reproduced"));
        report.conclude(
                CheckReport.tone(verdict()),
                verdict().label() + ": " + String.join("; ", all(section -> section.findings)));
        report.notes.add(
                Setting.REPORT + " FILE.html draws the figures, and " + Setting.FORMAT + " json has their points");
        report.tables = () -> all(section -> section.tables);
        report.charts = () -> all(section -> section.charts);
        report.json = this::json;
        report.csv = () -> Stream.concat(Stream.of(PaperSection.CSV_HEADER), all(section -> section.csv).stream());
    }

    public Report report() {
        return report;
    }

    /** Agrees if every cell holds, every misprint is caught and every correction passes. */
    public Verdict verdict() {
        return unfinished.overall(Verdict.ofAll(all(section -> section.verdicts)));
    }

    private static List<PaperSection> finished(List<Paper> papers, long seed, Workers workers, Monitor monitor) {
        monitor.begin("papers", papers.size());
        List<PaperSection> done = new ArrayList<>();
        try {
            for (Paper paper : papers) {
                done.add(section(paper, seed, new InterruptibleWorkers(workers, monitor)));
                monitor.advance(1);
            }
        } catch (NoAnswerException stopped) {
            if (stopped.kind() != NoAnswerException.Kind.INTERRUPTED || done.isEmpty()) {
                throw stopped;
            }
        }
        return List.copyOf(done);
    }

    private <T> List<T> all(Function<PaperSection, List<T>> part) {
        return sections.stream().map(part).flatMap(List::stream).toList();
    }

    private Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        sections.forEach(section -> json.put(section.paper.label(), section.json));
        json.put("verdict", verdict().label());
        if (!unfinished.names().isEmpty()) {
            json.put("unfinished", unfinished.names());
        }
        return json;
    }

    private static PaperSection section(Paper paper, long seed, Workers workers) {
        PaperSection section = switch (paper) {
            case ESTIMATION -> estimation(EstimationPaper.biases(seed, workers));
            case HYSTERETIC -> hysteretic();
            case OVERFLOW -> overflow(OverflowPaper.peakedness());
        };
        section.json.put("figures", section.charts.stream().map(Chart::tree).toList());
        addErrata(section, Erratum.of(paper, seed, workers));
        return section;
    }

    private static PaperSection estimation(List<SystemBias> biases) {
        PaperSection section = new PaperSection(Paper.ESTIMATION);
        Map<String, Object> systems = new LinkedHashMap<>();
        for (SystemBias bias : biases) {
            String prefix = bias.system() + ": ";
            List<Performance> rows = bias.rows();
            rows.stream()
                    .map(Performance::parameter)
                    .distinct()
                    .forEach(parameter -> section.tables.add(BiasReport.table(prefix, parameter, rows)));
            section.charts.add(BiasReport.chart(prefix + "bias of the service rate", Parameter.SERVICE_RATE, rows));
            rows.forEach(row -> addRows(section, bias.system(), row));
            systems.put(bias.system(), rows.stream().map(BiasReport::tree).toList());
        }
        section.json.put("systems", systems);
        return section;
    }

    private static void addRows(PaperSection section, String system, Performance row) {
        String setting = system + " " + row.method() + " arrivals=" + BiasReport.amount(row);
        section.addRow(
                "bias of " + row.parameter(),
                setting,
                "",
                row.bias().value(),
                row.finding().label());
        section.addRow("rmse of " + row.parameter(), setting, "", row.rmse().value(), "");
    }

    private static PaperSection hysteretic() {
        PaperSection section = new PaperSection(Paper.HYSTERETIC);
        RaoLayout.addTables(section, RaoCell.all());
        HystereticPaper.thresholdFigures().forEach(figure -> section.charts.add(RaoLayout.chart(figure)));
        HystereticPaper.levelFigures().forEach(figure -> section.charts.add(RaoLayout.chart(figure)));
        return section;
    }

    private static PaperSection overflow(List<Peakedness> curves) {
        PaperSection section = new PaperSection(Paper.OVERFLOW);
        section.tables.add(table(curves));
        section.charts.add(chart(curves));
        List<Object> points = new ArrayList<>();
        for (Peakedness curve : curves) {
            int size = curve.trunks();
            for (int i = 0; i < OverflowPaper.CVS.size(); i++) {
                double cv = OverflowPaper.CVS.get(i);
                double peakedness = curve.values().get(i);
                points.add(Json.object("erlangs", size, "trunks", size, "cv", cv, "peakedness", peakedness));
                section.addRow("peakedness", "erlangs=" + size + " trunks=" + size + " cv=" + cv, "", peakedness, "");
            }
        }
        section.json.put("peakedness", points);
        boolean falls = curves.stream().allMatch(Peakedness::falls);
        section.verdicts.add(falls ? Verdict.AGREES : Verdict.DISAGREES);
        section.findings.add("peakedness " + (falls ? "falls" : "does not always fall") + " as the cv rises");
        return section;
    }

    private static Table table(List<Peakedness> curves) {
        Stream<String> cvs = OverflowPaper.CVS.stream().map(cv -> "cv " + Text.number(cv));
        Table table = new Table(
                "Peakedness of the overflow against the cv of service",
                Stream.concat(Stream.of("erlangs", "trunks"), cvs).toList());
        for (Peakedness curve : curves) {
            String size = String.valueOf(curve.trunks());
            table.rows.add(
                    Stream.concat(Stream.of(size, size), curve.values().stream().map(Wording::number))
                            .toList());
        }
        return table;
    }

    private static Chart chart(List<Peakedness> curves) {
        Chart chart = new Chart("Figure 2: peakedness of the overflow", "cv of service", "peakedness");
        for (Peakedness curve : curves) {
            chart.add(
                    curve.trunks() + " erlangs on " + curve.trunks() + " trunks",
                    Chart.Style.LINE,
                    IntStream.range(0, OverflowPaper.CVS.size())
                            .mapToObj(i -> Chart.point(
                                    OverflowPaper.CVS.get(i), curve.values().get(i))));
        }
        return chart;
    }

    private static void addErrata(PaperSection section, List<Erratum> errata) {
        String paper = section.paper.label();
        Table table = new Table(
                "Errata of the " + paper + " paper",
                "where",
                "quantity",
                "as printed",
                "verdict",
                "corrected",
                "verdict",
                "simulated");
        for (Erratum erratum : errata) {
            String printedVerdict = erratum.printedVerdict().label();
            table.add(
                    erratum.where(),
                    erratum.quantity(),
                    Wording.number(erratum.printed()),
                    printedVerdict,
                    Wording.number(erratum.corrected()),
                    erratum.correctedVerdict().label(),
                    Text.number(erratum.simulated(), 4));
            table.markVerdict(3, CheckReport.tone(erratum.printedVerdict()));
            table.markVerdict(5, CheckReport.tone(erratum.correctedVerdict()));
            section.addRow(
                    "erratum " + erratum.where(),
                    erratum.quantity(),
                    erratum.printed(),
                    erratum.corrected(),
                    printedVerdict);
            section.verdicts.add(erratum.verdict());
        }
        section.tables.add(table);
        long confirmed = errata.stream()
                .filter(erratum -> erratum.verdict() == Verdict.AGREES)
                .count();
        section.findings.add(confirmed + " of " + errata.size() + " " + paper + " errata are confirmed");
        section.json.put("errata", errata.stream().map(PaperReport::tree).toList());
    }

    private static Map<String, Object> tree(Erratum erratum) {
        Map<String, Object> tree = Json.object("where", erratum.where(), "quantity", erratum.quantity());
        tree.putAll(Json.object(
                "printed",
                erratum.printed(),
                "printed_verdict",
                erratum.printedVerdict().label()));
        tree.putAll(Json.object(
                "corrected",
                erratum.corrected(),
                "corrected_verdict",
                erratum.correctedVerdict().label()));
        tree.put("simulated", erratum.simulated());
        return tree;
    }
}
