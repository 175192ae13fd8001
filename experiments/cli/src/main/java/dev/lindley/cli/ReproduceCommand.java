package dev.lindley.cli;

import dev.lindley.simulator.run.Monitor;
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
    Answer answer(Monitor monitor) {
        writing();
        PaperReport reproduction =
                new PaperReport(papers.isEmpty() ? List.of(Paper.values()) : papers, seed, workers());
        return new Answer(reproduction.report(), Main.exitCode(reproduction.verdict()));
    }
}
