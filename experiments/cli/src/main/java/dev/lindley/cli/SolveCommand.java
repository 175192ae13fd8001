package dev.lindley.cli;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.report.SolveReport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Give the exact steady state, and name the method.")
final class SolveCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = ModelOptions.DESCRIPTION)
    String source = "";

    @Mixin
    ModelOptions models = new ModelOptions();

    @Option(
            names = "--distribution",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Also give a whole distribution: N, N_arrival, W, Wq, Wq_delayed, level0_visit, level1_N, ...")
    List<String> distributions = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "Use this method, not the best one.")
    @Nullable
    String method;

    @Override
    String activity() {
        return "solving";
    }

    @Override
    Work prepare(GivenOptions given) {
        ModelFile file = models.read(source, inputs, given);
        Model model = inputs.model(file);
        List<Metric> named = metrics(model);
        List<Metric> whole = distributions.stream()
                .map(name -> Metrics.distribution(model, name))
                .toList();
        given.haveNoEffect("solve draws no random number", "--seed");
        return (workers, monitor) -> {
            Solution solution = method == null ? Solver.solve(model) : Solver.solve(model, method);
            return new Answer(SolveReport.of(file.title(), solution, named, whole), ExitCode.DONE);
        };
    }
}
