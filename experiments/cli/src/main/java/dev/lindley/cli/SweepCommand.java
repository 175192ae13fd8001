package dev.lindley.cli;

import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.ResultFolder;
import dev.lindley.study.experiment.Row;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.Sweep;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.report.Report;
import dev.lindley.study.report.SweepReport;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Evaluate a model over a grid of its fields.")
final class SweepCommand extends BaseCommand {
    @Mixin
    StudyOptions options = new StudyOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Keep finished points and the results here; the same command resumes from them.")
    @Nullable
    Path out;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    Answer answer(Monitor monitor) {
        Study study = options.study(this);
        ResultFolder folder = out == null ? null : ResultFolder.of(out, study);
        writing();
        List<Row> rows = cluster.run(this, workers -> Sweep.run(study, workers, monitor, folder));
        Report report = SweepReport.of(study, rows);
        report.nameSettings(Flags.NAMES);
        if (folder != null && rows.size() == study.grid().size()) {
            folder.publish("results.csv", report::writeCsv);
            folder.publish("results.json", report::writeJson);
            folder.publish("study.json", file -> Json.write(study.tree(), file));
        }
        return new Answer(report, 0);
    }
}
