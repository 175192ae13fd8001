package dev.lindley.cli;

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
    String activity() {
        return "optimising";
    }

    @Override
    Work prepare(GivenOptions given) {
        Study study = options.study(this, given);
        Goal goal = aim.goal(study.model().content().find("costs").isPresent(), constraints);
        return (workers, monitor) -> {
            Optimum optimum = Optimum.of(study, goal, aim.budget, workers, monitor);
            warnOfUnused(study, optimum, given);
            return new Answer(
                    ChoiceReport.of(optimum, study, goal), optimum.decided() ? ExitCode.DONE : ExitCode.INCONCLUSIVE);
        };
    }

    /** Whether anything is simulated is known only afterwards. */
    private static void warnOfUnused(Study study, Optimum optimum, GivenOptions given) {
        if (study.with() == Study.With.BOTH) {
            given.haveNoEffect("optimize does not do both, but solves if it can and otherwise simulates", "--with");
        }
        if (optimum.isExact() || Double.isNaN(optimum.probability())) {
            String reason = "the points were solved; --with simulation simulates them";
            PlanOptions.haveNoEffect(given, reason);
            given.haveNoEffect(reason, "--budget", "--tolerance");
            return;
        }
        GoalOptions.warnOfUnused(study.plan(), given);
        if (study.with() == Study.With.EXACT) {
            given.haveNoEffect(
                    study.plan().horizon() > 0
                            ? "a horizon needs simulation"
                            : "a point had no solution, so all were simulated",
                    "--with");
        }
    }
}
