package dev.lindley.cli;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import dev.lindley.study.report.BiasReport;
import dev.lindley.validation.BiasStudy;
import dev.lindley.validation.Performance;
import dev.lindley.validation.SampleSize;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Measure the estimators' bias, error and coverage by simulation.")
final class BiasCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = ModelOptions.DESCRIPTION)
    String source = "";

    @Mixin
    ModelOptions models = new ModelOptions();

    @Option(
            names = "--arrivals",
            split = ",",
            paramLabel = "N",
            description = "Sample sizes: each sample ends at its n-th arrival (default: 20,50,200).")
    List<Integer> arrivals = new ArrayList<>();

    @Option(
            names = "--horizon",
            split = ",",
            paramLabel = "TIME",
            description = "Sample sizes in time, in place of --arrivals.")
    List<Double> horizons = new ArrayList<>();

    @Option(names = "--replications", paramLabel = "N", description = "The samples of each size (default: 4000).")
    long replications = 4000;

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "NAME",
            description = "Which of conditional, stationary and closed-form to study (default: all that apply).")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--bootstrap",
            arity = "0..1",
            fallbackValue = "30",
            paramLabel = "N",
            description = "Also study each method's bootstrap correction, with N resamples (30 if N is left out).")
    int resamples;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "The relative bias that counts as none (default: 0.01).")
    double tolerance = 0.01;

    @Option(
            names = "--alpha",
            paramLabel = "P",
            description = "The error rate of all the verdicts together (default: 0.001).")
    double alpha = 0.001;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    String activity() {
        return "studying the estimators";
    }

    @Override
    Work prepare(GivenOptions given) {
        ModelFile file = models.read(source, inputs, given);
        if (!(inputs.model(file) instanceof Station station)) {
            throw new NoAnswerException(UNSUPPORTED, "the estimators are for one station, not a network");
        }
        BiasStudy study = study(station);
        FixedMetrics.warn(metrics, given, "bias studies every parameter that is estimated");
        return (workers, monitor) -> {
            List<Performance> rows = cluster.run(
                    workers,
                    given,
                    chosen -> study.workers(chosen).monitor(monitor).run());
            if (monitor.isCancelled() && rows.isEmpty()) {
                throw new NoAnswerException(INTERRUPTED, "interrupted before any sample size was finished");
            }
            List<String> caveats = monitor.isCancelled()
                    ? List.of("interrupted: these are the sample sizes that were finished")
                    : List.of();
            return new Answer(BiasReport.of(file.title(), rows, seed), ExitCode.DONE, caveats, "");
        };
    }

    private BiasStudy study(Station station) {
        Require.that(arrivals.isEmpty() || horizons.isEmpty(), "", "give --arrivals or --horizon, not both");
        Require.between("--replications", replications, 2, 100_000_000);
        BiasStudy study = BiasStudy.of(station)
                .replications((int) replications)
                .bootstrap(resamples)
                .tolerance(tolerance)
                .alpha(alpha)
                .seed(seed);
        for (String name : methods) {
            Approach approach = Node.choice(name, "--method", Approach.class);
            study = study.estimator(approach.label(), MaximumLikelihood.of(station, approach));
        }
        List<SampleSize> sizes = Stream.concat(
                        arrivals.stream().map(SampleSize::arrivals),
                        horizons.stream().map(SampleSize::horizon))
                .toList();
        return sizes.isEmpty() ? study : study.sizes(sizes);
    }
}
