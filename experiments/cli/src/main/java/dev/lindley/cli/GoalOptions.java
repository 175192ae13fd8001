package dev.lindley.cli;

import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.experiment.Constraint;
import dev.lindley.study.experiment.Goal;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.internal.Plans;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What makes a design the best. */
final class GoalOptions {
    @Option(
            names = "--minimize",
            paramLabel = "METRIC",
            description = "What should be least (default: cost if the model has one, else W).")
    @Nullable
    String minimize;

    @Option(
            names = "--maximize",
            paramLabel = "METRIC",
            description = "What should be greatest, in place of --minimize.")
    @Nullable
    String maximize;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "In a simulation, the relative difference that does not matter (default: 0.01).")
    double tolerance = 0.01;

    @Option(names = "--budget", paramLabel = "N", description = "About the most customers to simulate (default: 2e9).")
    long budget = Simulation.DEFAULT_BUDGET;

    Goal goal(boolean hasCosts, List<String> constraints) {
        Require.that(minimize == null || maximize == null, "", "give --minimize or --maximize, not both");
        Require.between("--budget", budget, 1, 1_000_000_000_000_000L);
        String least = Objects.requireNonNullElse(minimize, hasCosts ? "cost" : "W");
        return new Goal(
                Objects.requireNonNullElse(maximize, least),
                maximize != null,
                constraints.stream().map(Constraint::parse).toList(),
                tolerance);
    }

    /** Warns of what a selection by simulation cannot use under this plan. */
    static void warnOfUnused(Plan plan, GivenOptions given) {
        if (Plans.hasFixedLength(plan)) {
            given.haveNoEffect("the length is set by --customers, --horizon or --precision", "--budget");
        } else if (plan.replications() < Plans.leastReplications(plan)) {
            given.haveNoEffect(
                    "runs that grow until one is best need at least " + Plans.leastReplications(plan),
                    "--replications");
        }
    }
}
