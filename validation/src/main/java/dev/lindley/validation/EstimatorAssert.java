package dev.lindley.validation;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import umontreal.ssj.probdist.NormalDist;

/**
 * Assertions on an estimator. Each takes four times the samples again and again until it can decide, at the study's error
 * rate (0.001 unless it is given). They must hold for every estimator and every size of the study.
 *
 * <p>A figure describes only the samples that had an estimate, so the share without one must be within the tolerance too.
 */
public final class EstimatorAssert {
    /** The samples at the first look, unless the study is given another number. */
    static final int FIRST_SAMPLES = 2000;

    private static final int LOOKS = 5;

    private final BiasStudy study;

    EstimatorAssert(BiasStudy study) {
        this.study = study;
    }

    /** Sets any option of the study, such as its seed or the truth of a parameter of your own. */
    public EstimatorAssert using(UnaryOperator<BiasStudy> options) {
        return new EstimatorAssert(options.apply(study));
    }

    /** The relative bias is shown to be no more than the tolerance. */
    public EstimatorAssert isUnbiased(Parameter parameter, double tolerance) {
        return verify(parameter, "relative bias", Performance::relativeBias, Performance::missing, 0, tolerance);
    }

    /** The share of intervals that hold the truth is shown to be within the tolerance of {@code level}. */
    public EstimatorAssert covers(Parameter parameter, double level, double tolerance) {
        Require.fraction("level", level);
        // The binomial error at the claimed level, or a run without a single miss would claim to have none.
        return verify(
                parameter,
                "coverage",
                p -> new Performance.Figure(
                        p.coverage().value(),
                        Math.max(
                                p.coverage().mcse(),
                                Math.sqrt(level * (1 - level) / (double) (p.samples() - p.withoutInterval())))),
                Performance::withoutInterval,
                level,
                tolerance);
    }

    private EstimatorAssert verify(
            Parameter parameter,
            String what,
            Function<Performance, Performance.Figure> figure,
            ToLongFunction<Performance> leftOut,
            double target,
            double tolerance) {
        Require.fraction("tolerance", tolerance);
        String evidence = "";
        for (int look = 0; look < LOOKS; look++) {
            List<Performance> rows = rows(parameter, (long) study.replications() << (2 * look));
            rows.forEach(row -> requireEstimates(row, leftOut.applyAsLong(row), tolerance));
            double z = -NormalDist.inverseF01(study.alpha() / (2 * LOOKS * rows.size()));
            Map<Performance, Comparison> failing = new LinkedHashMap<>();
            rows.forEach(row -> failing.put(row, compare(what, figure.apply(row), z, target, tolerance)));
            failing.values().removeIf(c -> c.verdict() == Verdict.AGREES);
            if (failing.isEmpty()) {
                return this;
            }
            evidence = failing.entrySet().stream()
                    .map(row -> describe(row.getKey(), row.getValue(), tolerance))
                    .collect(Collectors.joining("\n"));
            if (failing.values().stream()
                    .anyMatch(c -> c.verdict() == Verdict.DISAGREES
                            || Double.isNaN(c.observed().value()))) {
                break;
            }
        }
        throw new AssertionError(evidence);
    }

    private static void requireEstimates(Performance row, long leftOut, double tolerance) {
        if ((double) leftOut > tolerance * (double) row.samples()) {
            throw new AssertionError("there is no " + (leftOut > row.missing() ? "interval for " : "estimate of ")
                    + row.parameter() + " in " + Text.percent((double) leftOut / (double) row.samples())
                    + " of the samples, and no more than the tolerance of " + Text.percent(tolerance) + " may lack one"
                    + setting(row));
        }
        if (!Double.isFinite(row.bias().value())) {
            throw new AssertionError("some estimates of " + row.parameter() + " are not finite numbers" + setting(row));
        }
    }

    private List<Performance> rows(Parameter parameter, long samples) {
        List<Performance> rows = study.replications((int) Math.min(samples, BiasStudy.MOST_REPLICATIONS)).run().stream()
                .filter(row -> row.parameter().equals(parameter))
                .toList();
        if (rows.stream().map(Performance::size).distinct().count() < study.sizeCount()) {
            throw new AssertionError("the estimator gives no " + parameter + ", or the study was interrupted");
        }
        return rows;
    }

    private static Comparison compare(String what, Performance.Figure f, double z, double target, double tolerance) {
        Interval interval = new Interval(f.value(), f.mcse(), f.value() - z * f.mcse(), f.value() + z * f.mcse());
        return Comparison.within(
                Comparison.Kind.RATE, what, target, interval, target - tolerance, target + tolerance, "");
    }

    private static String describe(Performance row, Comparison c, double tolerance) {
        return c.verdict().label() + ": the " + c.name() + " of " + row.parameter() + " is "
                + Text.percent(c.observed().value())
                + " in [" + Text.percent(c.observed().low()) + ", "
                + Text.percent(c.observed().high())
                + "], and should be within " + Text.percent(tolerance) + " of " + Text.percent(c.expected())
                + setting(row);
    }

    private static String setting(Performance row) {
        return " (" + row.method() + ", " + row.samples() + " samples of " + row.size() + ", " + row.missing()
                + " without an estimate)";
    }
}
