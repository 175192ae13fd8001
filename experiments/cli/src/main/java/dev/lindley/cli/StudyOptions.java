package dev.lindley.cli;

import dev.lindley.model.internal.Require;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.input.ModelFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A grid over a model, from the command line or a study file. */
final class StudyOptions {
    @Parameters(paramLabel = "MODEL", description = "A model, as for solve, or a study file.")
    String source = "";

    @Option(
            names = "--vary",
            paramLabel = "FIELD=VALUES",
            description = "Such as servers=3..8, arrivals.rate=1,2 or control.0.above=5..40:5.")
    List<String> vary = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "exact|simulation|both",
            description = "How to evaluate the points (default: exact).")
    Study.@Nullable With with;

    @Mixin
    ModelOptions models = new ModelOptions();

    @Mixin
    PlanOptions plan = new PlanOptions();

    Study study(BaseCommand command) {
        ModelFile file = models.read(List.of(source), command).get(0);
        if (!Study.isStudy(file.content())) {
            return new Study(
                    file,
                    Grid.parse(vary),
                    with == null ? Study.With.EXACT : with,
                    List.copyOf(command.metrics),
                    plan.over(Plan.DEFAULT, command));
        }
        Require.that(
                models.changes.isEmpty(),
                "--set",
                "cannot change a study file; edit it, or vary the field over one value");
        Study stored = Study.read(Path.of(source));
        return new Study(
                stored.model(),
                vary.isEmpty() ? stored.grid() : Grid.parse(vary),
                with == null ? stored.with() : with,
                command.metrics.isEmpty() ? stored.metrics() : List.copyOf(command.metrics),
                plan.over(stored.plan(), command));
    }
}
