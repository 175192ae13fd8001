package dev.lindley.cli;

import dev.lindley.study.papers.Paper;
import dev.lindley.study.report.PaperReport;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Recompute the papers' tables, figures and errata.")
final class ReproduceCommand extends BaseCommand {
    @Parameters(
            paramLabel = "PAPER",
            arity = "0..*",
            description = "estimation, hysteretic or overflow (default: all three).")
    List<Paper> papers = new ArrayList<>();

    @Override
    String activity() {
        return "reproducing the papers";
    }

    @Override
    Work prepare(GivenOptions given) {
        List<Paper> chosen = papers.isEmpty()
                ? List.of(Paper.values())
                : papers.stream().distinct().toList();
        FixedMetrics.warn(metrics, given, "reproduce gives what the papers printed");
        return (workers, monitor) -> {
            PaperReport reproduction = new PaperReport(chosen, seed, workers, monitor);
            return new Answer(reproduction.report(), ExitCode.of(reproduction.verdict()));
        };
    }
}
