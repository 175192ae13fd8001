package dev.lindley.cli;

import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.Goal;
import dev.lindley.study.experiment.Optimum;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.report.ChoiceReport;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find the best point of a grid, under constraints.")
final class OptimizeCommand extends BaseCommand {
    @Mixin
    StudyOptions options = new StudyOptions();

    @Mixin
    GoalOptions aim = new GoalOptions();

    @Option(
            names = "--subject-to",
            paramLabel = "METRIC<=VALUE",
            description = "A constraint, such as 'Wq_p95<=2'. Repeatable.")
    List<String> constraints = new ArrayList<>();

    @Override
    Answer answer(Monitor monitor) {
        Study study = options.study(this);
        writing();
        Goal goal = aim.goal(study.model().content().find("costs").isPresent(), constraints);
        Optimum optimum = Optimum.of(study, goal, aim.budget, workers(), monitor);
        return new Answer(ChoiceReport.of(optimum, study, goal), optimum.decided() ? 0 : Main.INCONCLUSIVE);
    }
}
