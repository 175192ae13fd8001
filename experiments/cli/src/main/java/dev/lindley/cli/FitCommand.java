package dev.lindley.cli;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.study.fit.Fit;
import dev.lindley.study.fit.Fitted;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import dev.lindley.study.log.Log;
import dev.lindley.study.report.FitReport;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Estimate a queue from a log.")
final class FitCommand extends BaseCommand {

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description =
                    "Kendall's notation (M/M/2, E/M/1, MX/M/1, M/H2/3, M/M/5+M), or a model file whose rates are to be estimated.")
    @Nullable
    String model;

    @Option(
            names = "--method",
            paramLabel = "conditional|stationary|closed-form",
            description = "How to estimate (default: conditional).")
    String method = "conditional";

    @Option(
            names = "--servers",
            paramLabel = "N",
            description = "Without --model, the number of servers (default: from the log).")
    @Nullable
    Integer servers;

    @Option(
            names = "--best-laws",
            description = "Keep the best-ranked laws, even if simpler ones are as good or none fits.")
    boolean bestLaws;

    @Option(names = "--write-model", paramLabel = "FILE.yaml", description = "Save the fitted model.")
    @Nullable
    Path output;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence of the intervals (default: 0.95).")
    double confidence = 0.95;

    @Mixin
    LogFlags reading = new LogFlags();

    @Override
    String activity() {
        return "fitting";
    }

    @Override
    Work prepare(GivenOptions given) {
        Supplier<Log> log = reading.prepare(inputs);
        Fit fit = fit(given);
        FixedMetrics.warn(metrics, given, "fit gives all that the log shows");
        outputs.add("--write-model", output, OutputKind.MODEL);
        return (workers, monitor) -> {
            Fitted fitted = fit.to(log.get());
            if (output != null) {
                fitted.writeModel(output, Flags.NAMES);
            }
            return new Answer(FitReport.of(fitted), ExitCode.DONE);
        };
    }

    private Fit fit(GivenOptions given) {
        Require.that(
                servers == null || (model == null && servers >= 1),
                "--servers",
                "must be at least 1, and cannot go with --model");
        Kendall kendall = null;
        Station template = null;
        if (model != null && new File(model).isFile()) {
            template = template(model);
        } else if (model != null) {
            kendall = Kendall.parse(model)
                    .orElseThrow(() -> new BadInputException(
                            "--model", "'" + model + "' is neither Kendall's notation, such as M/M/2/10, nor a file"));
        }
        if (template != null
                || (kendall != null
                        && kendall.arrivals().letter() != 'G'
                        && kendall.service().letter() != 'G')) {
            given.haveNoEffect("--model leaves no law to choose", "--best-laws");
        }
        Approach approach = Node.choice(method, "--method", Approach.class);
        return new Fit(kendall, template, servers == null ? 0 : servers, approach, confidence, bestLaws, seed);
    }

    private Station template(String file) {
        if (inputs.model(ModelFile.read(inputs.file(file))) instanceof Station station) {
            return station;
        }
        throw new BadInputException(
                "--model", "must be one station; fit a network's stations one by one, with --where");
    }
}
