package dev.lindley.cli;

import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.experiment.Constraint;
import dev.lindley.study.experiment.Goal;
import java.util.List;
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
        return new Goal(
                maximize != null ? maximize : minimize != null ? minimize : hasCosts ? "cost" : "W",
                maximize != null,
                constraints.stream().map(Constraint::parse).toList(),
                tolerance);
    }
}
