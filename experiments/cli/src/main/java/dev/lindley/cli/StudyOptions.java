package dev.lindley.cli;

import dev.lindley.model.internal.Require;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.internal.StudyFile;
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

    /** Whether the source is a study file that no option changes. */
    private boolean isRepeat;

    Study study(BaseCommand command, GivenOptions given) {
        ModelFile file = models.read(source, command.inputs, given);
        Study study;
        if (Study.isStudy(file.content())) {
            study = stored(new StudyFile(Path.of(source), file.content()), command, given);
        } else {
            study = new Study(
                    file,
                    Grid.parse(vary),
                    with == null ? Study.With.EXACT : with,
                    command.metrics,
                    plan.over(Plan.DEFAULT, command.seed));
            models.warnOfVaried(study, given);
        }
        command.inputs.template(
                study.model().with(study.grid().point(study.grid().size() - 1)));
        return study;
    }

    /** Whether the study is just the one that this file holds. */
    boolean repeats(Path file) {
        return isRepeat && Outputs.areOneFile(file, Path.of(source));
    }

    private Study stored(StudyFile file, BaseCommand command, GivenOptions given) {
        Require.that(
                models.changes.isEmpty(),
                "--set",
                "cannot change a study file; edit it, or vary the field over one value");
        file.modelPath().ifPresent(command.inputs::file);
        Study stored = file.study();
        Study study = new Study(
                stored.model(),
                vary.isEmpty() ? stored.grid() : Grid.parse(vary),
                with == null ? stored.with() : with,
                command.metrics.isEmpty() ? stored.metrics() : command.metrics,
                plan.over(
                        stored.plan(),
                        given.has("--seed") ? command.seed : stored.plan().seed()));
        isRepeat = study.tree().equals(stored.tree());
        return study;
    }
}
