package dev.lindley.validation;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import umontreal.ssj.probdist.NormalDist;

/** Assertions on an estimator. Each takes four times the samples again and again until it can decide, at an error rate of 0.001. */
public final class EstimatorAssert {
    private static final List<Integer> SAMPLES = List.of(2000, 8000, 32_000, 128_000, 512_000);
    private static final double ALPHA = 0.001;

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
        return verify(parameter, "relative bias", Performance::relativeBias, 0, tolerance);
    }

    /** The share of intervals that hold the truth is shown to be within the tolerance of {@code level}. */
    public EstimatorAssert covers(Parameter parameter, double level, double tolerance) {
        // The binomial error at the claimed level, or a run without a single miss would claim to have none.
        return verify(
                parameter,
                "coverage",
                p -> new Performance.Figure(
                        p.coverage().value(),
                        Math.max(
                                p.coverage().mcse(),
                                Math.sqrt(level * (1 - level) / (double) (p.samples() - p.missing())))),
                level,
                tolerance);
    }

    private EstimatorAssert verify(
            Parameter parameter,
            String what,
            Function<Performance, Performance.Figure> figure,
            double target,
            double tolerance) {
        Require.fraction("tolerance", tolerance);
        double z = -NormalDist.inverseF01(ALPHA / (2 * SAMPLES.size()));
        String evidence = "";
        for (int samples : SAMPLES) {
            Performance row = study.replications(samples).run().stream()
                    .filter(p -> p.parameter().equals(parameter))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the estimator gives no " + parameter));
            Performance.Figure f = figure.apply(row);
            Interval interval = new Interval(f.value(), f.mcse(), f.value() - z * f.mcse(), f.value() + z * f.mcse());
            Verdict verdict = Comparison.within(
                            Comparison.Kind.RATE, what, target, interval, target - tolerance, target + tolerance, "")
                    .verdict();
            if (verdict == Verdict.AGREES) {
                return this;
            }
            evidence = verdict.label() + ": the " + what + " of " + parameter + " is " + Text.percent(f.value())
                    + " in [" + Text.percent(interval.low()) + ", " + Text.percent(interval.high())
                    + "], and should be within " + Text.percent(tolerance) + " of " + Text.percent(target) + " ("
                    + samples + " samples of " + row.size() + ", " + row.missing() + " without an estimate)";
            if (verdict == Verdict.DISAGREES || Double.isNaN(f.value())) {
                break;
            }
        }
        throw new AssertionError(evidence);
    }
}
