package dev.lindley.cli;

import dev.lindley.study.experiment.ResultFolder;
import dev.lindley.study.experiment.Row;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.Sweep;
import dev.lindley.study.input.TextFiles;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.report.Report;
import dev.lindley.study.report.SweepReport;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
    String activity() {
        return "sweeping";
    }

    @Override
    Work prepare(GivenOptions given) {
        Study study = options.study(this, given);
        if (study.with() == Study.With.EXACT) {
            PlanOptions.haveNoEffect(given, "the points are solved; --with simulation or both simulates them");
        }
        List<ResultFile> published = out == null ? List.of() : declare(out);
        return (workers, monitor) -> {
            ResultFolder folder = out == null ? null : ResultFolder.of(out, study);
            List<Row> rows = cluster.run(workers, given, chosen -> Sweep.run(study, chosen, monitor, folder));
            Report report = SweepReport.of(study, rows);
            if (folder != null && rows.size() == study.grid().size()) {
                present(report, List.of());
                published.forEach(file -> folder.publish(file.fileName, file.content(study, report)));
            }
            return rows.isEmpty() || rows.stream().anyMatch(row -> row.status() == Row.Status.OK)
                    ? new Answer(report, ExitCode.DONE)
                    : new Answer(
                            report,
                            ExitCode.REFUSED,
                            List.of(),
                            "no point has an answer; at the first, "
                                    + rows.get(0).problem());
        };
    }

    /** The files to publish. One from which the same study is being run again stays as it is. */
    private List<ResultFile> declare(Path folder) {
        outputs.addFolder(folder);
        List<ResultFile> files = Stream.of(ResultFile.values())
                .filter(file -> !options.repeats(folder.resolve(file.fileName)))
                .toList();
        files.forEach(file -> outputs.add("--out", folder.resolve(file.fileName), file.kind));
        return files;
    }

    /** The files at the top of a folder of results. */
    private enum ResultFile {
        CSV("results.csv", OutputKind.SWEEP_CSV),
        JSON("results.json", OutputKind.SWEEP_JSON),
        STUDY("study.json", OutputKind.STUDY);

        private final String fileName;
        private final OutputKind kind;

        ResultFile(String fileName, OutputKind kind) {
            this.fileName = fileName;
            this.kind = kind;
        }

        TextFiles.Content content(Study study, Report report) {
            return switch (this) {
                case CSV -> report::writeCsv;
                case JSON -> report::writeJson;
                case STUDY -> text -> Json.write(study.tree(), text);
            };
        }
    }
}
