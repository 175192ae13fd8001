package dev.lindley.cli;

import dev.lindley.study.experiment.Design;
import dev.lindley.study.experiment.Goal;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Selection;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.report.ChoiceReport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Give paired differences between designs, and pick the best.")
final class CompareCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", arity = "2..*", description = ModelOptions.DESCRIPTION)
    List<String> sources = new ArrayList<>();

    @Mixin
    ModelOptions models = new ModelOptions();

    @Mixin
    GoalOptions aim = new GoalOptions();

    @Mixin
    PlanOptions options = new PlanOptions();

    @Override
    String activity() {
        return "comparing the designs";
    }

    @Override
    Work prepare(GivenOptions given) {
        List<ModelFile> files = models.read(sources, inputs, given);
        boolean distinct = files.stream().map(ModelFile::title).distinct().count() == files.size();
        List<Design> designs = IntStream.range(0, files.size())
                .mapToObj(i -> Design.of(
                        distinct ? files.get(i).title() : (i + 1) + ": " + sources.get(i), inputs.model(files.get(i))))
                .toList();
        Goal goal = aim.goal(
                designs.stream().noneMatch(design -> design.model().costs().isEmpty()), List.of());
        Plan plan = options.over(Plan.DEFAULT, seed);
        GoalOptions.warnOfUnused(plan, given);
        return (workers, monitor) -> {
            Selection selection = Selection.of(designs, goal, metrics, plan, aim.budget, workers, monitor);
            return new Answer(
                    ChoiceReport.of(selection, goal, plan),
                    selection.decided() ? ExitCode.DONE : ExitCode.INCONCLUSIVE);
        };
    }
}
