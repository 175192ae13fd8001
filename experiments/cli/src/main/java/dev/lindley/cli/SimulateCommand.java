package dev.lindley.cli;

import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.VarianceReduction;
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
    Answer answer(Monitor monitor) {
        ModelFile file = models.read(List.of(source), this).get(0);
        writing(trace);
        Model model = file.model();
        Plan plan = options.over(Plan.DEFAULT, this);
        Simulation simulation = plan.of(model, metrics(model)).monitor(monitor);
        List<Results> results = new ArrayList<>();
        if (trace == null) {
            results.add(cluster.run(this, workers -> simulation.workers(workers).run()));
        } else {
            Require.that(cluster.master == null, "--trace", "is written by one process, so it cannot go with --spark");
            boolean several = plan.replications() > 1 || plan.reduction() != VarianceReduction.NONE;
            TextOutput.write(
                    trace,
                    out -> results.add(simulation
                            .workers(workers())
                            .trace(new TraceCsv(out, model, several)::replication)
                            .run()));
        }
        return new Answer(SimulationReport.of(file.title(), model, plan, metrics(model), results.get(0), workers()), 0);
    }
}
