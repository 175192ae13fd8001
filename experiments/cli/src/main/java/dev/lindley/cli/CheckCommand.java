package dev.lindley.cli;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.random.Generator;
import dev.lindley.study.experiment.Claims;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.JUnitXml;
import dev.lindley.study.internal.output.Unjudged;
import dev.lindley.study.report.CheckReport;
import dev.lindley.validation.Check;
import dev.lindley.validation.Judgement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Simulate, solve and estimate, and say whether they agree.")
final class CheckCommand extends BaseCommand {
    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = ModelOptions.DESCRIPTION + " Several share one error rate.")
    List<String> sources = new ArrayList<>();

    @Mixin
    ModelOptions models = new ModelOptions();

    @Option(
            names = "--expect",
            paramLabel = "METRIC=VALUE",
            description = "Judge this claim, not Lindley's solver. Repeatable.")
    List<String> expected = new ArrayList<>();

    @Option(
            names = "--claims",
            paramLabel = "FILE.csv",
            description = "Judge a table of claims: columns for fields of the model, metric and value.")
    @Nullable
    Path claims;

    @Option(
            names = "--distribution",
            split = ",",
            paramLabel = "NAME",
            description = "Judge the solver on this whole distribution.")
    List<String> distributions = new ArrayList<>();

    @Option(
            names = "--horizon",
            paramLabel = "TIME",
            description = "Judge the claims against runs from empty to this time, in place of the steady state.")
    @Nullable
    Double horizon;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "The relative error that still agrees (default: 0.01).")
    double tolerance = 0.01;

    @Option(
            names = "--alpha",
            paramLabel = "P",
            description = "The most that the probability of a wrong verdict may be (default: 0.001).")
    double alpha = 0.001;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "The most customers to measure for each model (default: 2e9).")
    long budget = Simulation.DEFAULT_BUDGET;

    @Option(
            names = "--rng",
            paramLabel = "xoshiro|mrg32k3a",
            description = "The random number generator (default: xoshiro).")
    String rng = "xoshiro";

    @Option(names = "--junit", paramLabel = "FILE.xml", description = "Also write the comparisons as JUnit XML.")
    @Nullable
    Path junit;

    @Override
    String activity() {
        return "checking";
    }

    @Override
    Work prepare(GivenOptions given) {
        Require.that(claims == null || expected.isEmpty(), "", "give --claims or --expect, not both");
        List<Claims.Point> points = models.read(sources, inputs, given).stream()
                .flatMap(this::points)
                .toList();
        List<Check> checks = points.stream().map(this::check).toList();
        Generator generator = Plan.generator(rng);
        outputs.add("--junit", junit, OutputKind.JUNIT);
        return (workers, monitor) -> {
            List<Judgement> judgements = Check.runAll(checks.stream()
                    .map(check -> check.simulation(
                            s -> s.workers(workers).monitor(monitor).generator(generator)))
                    .toList());
            return answer(points, judgements, workers);
        };
    }

    private Check check(Claims.Point point) {
        Model model = point.model();
        Check check = Check.of(model)
                .tolerance(tolerance)
                .alpha(alpha)
                .budget(budget)
                .seed(seed)
                .metrics(metrics(model))
                .distributions(distributions.stream()
                        .map(name -> Metrics.distribution(model, name))
                        .toList());
        for (var claim : point.values().entrySet()) {
            check = check.expect(claim.getKey(), claim.getValue());
        }
        return horizon == null ? check : check.horizon(horizon);
    }

    /** After Ctrl-C there may be fewer judgements than points. */
    private Answer answer(List<Claims.Point> points, List<Judgement> judgements, Workers workers) {
        List<String> names = points.stream().map(Claims.Point::name).toList();
        if (junit != null) {
            TextOutput.write(junit, out -> out.write(JUnitXml.of(names, judgements)));
        }
        List<CheckReport.Case> cases = IntStream.range(0, judgements.size())
                .mapToObj(i -> new CheckReport.Case(names.get(i), points.get(i).model(), judgements.get(i)))
                .toList();
        Unjudged unjudged = new Unjudged(names.subList(cases.size(), names.size()));
        return new Answer(
                CheckReport.of(cases, unjudged, workers), ExitCode.of(unjudged.overall(CheckReport.verdict(cases))));
    }

    private Stream<Claims.Point> points(ModelFile file) {
        if (claims == null) {
            return Stream.of(point(file));
        }
        inputs.template(file);
        Path table = inputs.file(claims);
        return Claims.read(table, file, horizon != null, inputs::warn).stream();
    }

    private Claims.Point point(ModelFile file) {
        Model model = inputs.model(file);
        Map<Metric, Double> values = new LinkedHashMap<>();
        for (String claim : expected.stream()
                .flatMap(text -> Stream.of(text.split(",(?=[^,]*=)", -1)))
                .toList()) {
            String[] parts = claim.split("=", 2);
            Require.that(
                    parts.length == 2, "--expect", "'" + claim + "' is not of the form METRIC=VALUE, such as L=3.07");
            Require.that(
                    values.put(Metrics.resolve(model, parts[0]), Node.number(parts[1], "--expect " + parts[0])) == null,
                    "--expect",
                    parts[0] + " is claimed twice");
        }
        return new Claims.Point(file.title(), model, values);
    }
}
