package dev.lindley.cli;

import dev.lindley.model.internal.Require;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.VarianceReduction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of a simulation. */
final class PlanOptions {
    @Option(names = "--customers", paramLabel = "N", description = "The customers measured in each replication.")
    @Nullable
    Long customers;

    @Option(
            names = "--horizon",
            paramLabel = "TIME",
            description = "Run from empty to this time, in place of a steady-state run.")
    @Nullable
    Double horizon;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "Run until each half-width is at most this share of its value, such as 0.01.")
    @Nullable
    Double precision;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "How many independent runs (default: 16, or 1 with --trace).")
    @Nullable
    Long replications;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence of the intervals (default: 0.95).")
    @Nullable
    Double confidence;

    @Option(
            names = "--warmup",
            paramLabel = "N",
            description = "The customers to discard first (default: found by MSER).")
    @Nullable
    Long warmup;

    @Option(
            names = "--rng",
            paramLabel = "xoshiro|mrg32k3a",
            description = "The random number generator (default: xoshiro).")
    @Nullable
    String rng;

    @Option(
            names = "--variance-reduction",
            paramLabel = "auto|martingale|antithetic|control|quasi|none",
            description =
                    "A way to narrow the intervals; quasi needs --horizon (default: auto, which is martingale with --precision and in a selection, else none).")
    @Nullable
    VarianceReduction reduction;

    /** Warns of every option of a simulation that was given, the seed included. */
    static void haveNoEffect(GivenOptions given, String reason) {
        Stream<String> own = CommandSpec.forAnnotatedObject(new PlanOptions()).options().stream()
                .map(OptionSpec::longestName);
        given.haveNoEffect(reason, Stream.concat(own, Stream.of("--seed")).toArray(String[]::new));
    }

    /** The base plan, with whatever the command line gives in its place. */
    Plan over(Plan base, long seed) {
        if (customers != null) {
            Require.between("--customers", customers, 1, 1_000_000_000_000L);
        }
        if (replications != null) {
            Require.between("--replications", replications, 1, 100_000_000);
        }
        if (warmup != null) {
            Require.between("--warmup", warmup, 0, 1_000_000_000_000L);
        }
        Plan length = customers == null && horizon == null && precision == null ? base : Plan.DEFAULT;
        return new Plan(
                customers != null ? customers : length.customers(),
                horizon != null ? Require.positive("--horizon", horizon) : length.horizon(),
                replications != null ? replications.intValue() : base.replications(),
                precision != null ? Require.fraction("--precision", precision) : length.precision(),
                confidence != null ? confidence : base.confidence(),
                warmup != null ? warmup : base.warmup(),
                rng != null ? rng : base.rng(),
                reduction != null ? reduction : base.reduction(),
                seed);
    }
}
