package dev.lindley.cli;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.TraceCsv;
import dev.lindley.study.report.SimulationReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Simulate, and give estimates with confidence intervals.")
final class SimulateCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = ModelOptions.DESCRIPTION)
    String source = "";

    @Mixin
    ModelOptions models = new ModelOptions();

    @Mixin
    PlanOptions options = new PlanOptions();

    @Option(
            names = "--trace",
            paramLabel = "FILE.csv",
            description = "Write one row for each customer, the warm-up included.")
    @Nullable
    Path trace;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    String activity() {
        return "simulating";
    }

    @Override
    Work prepare(GivenOptions given) {
        ModelFile file = models.read(source, inputs, given);
        Model model = inputs.model(file);
        List<Metric> named = metrics(model);
        Plan plan = options.over(Plan.DEFAULT, seed);
        Require.that(
                trace == null || cluster.master == null,
                "--trace",
                "is written by one process, so it cannot go with --spark");
        outputs.add("--trace", trace, OutputKind.TRACE);
        return (workers, monitor) -> {
            Simulation simulation = plan.of(model, named).monitor(monitor);
            Results results = trace == null
                    ? cluster.run(
                            workers, given, chosen -> simulation.workers(chosen).run())
                    : traced(simulation.workers(workers), model, plan, trace);
            if (plan.replications() > 0 && results.replications() > plan.replications()) {
                given.warn("--replications " + plan.replications()
                        + " was too few for the precision or the variance reduction; " + results.replications()
                        + " were run");
            }
            return new Answer(SimulationReport.of(file.title(), model, plan, named, results, workers), ExitCode.DONE);
        };
    }

    private static Results traced(Simulation simulation, Model model, Plan plan, Path file) {
        boolean several = plan.replications() > 1 || plan.reduction().usesUpReplications();
        List<Results> results = new ArrayList<>();
        TextOutput.write(
                file,
                out -> results.add(simulation
                        .trace(new TraceCsv(out, model, several)::replication)
                        .run()));
        return results.get(0);
    }
}
