package dev.lindley.analytic.estimation;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.internal.numeric.Special;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of one rate, from the gaps or from the services: shape × (events · ln rate − time · rate) for the
 * whole durations, and a term for each that the window cuts. An exponential law has no memory, so its cut durations
 * simply count towards the time. For a law outside the gamma family this is the quasi-likelihood with shape 1/cv².
 */
final class RateLikelihood {
    /** A duration of which only a part was seen. */
    record Piece(double seen, boolean startHidden, boolean finished) {}

    /** A constant is taken to vary by a millionth, for the rounding of recorded times. */
    private static final double CONSTANT = 1e12;
    /** From this shape on (a cv of 0.1), cut durations can bias the rate by more than its own error, and are left out. */
    private static final double NEARLY_CONSTANT = 100;

    private final int stages;
    private final double shape;
    private final Exposure.Rate all;
    private final List<Piece> pieces;
    private final Exposure.Rate whole;

    /** The events and the time {@code seen} include those of the {@code cut} durations. */
    RateLikelihood(Law law, Exposure.Rate seen, List<Piece> cut) {
        stages = LawTraits.of(law).stages();
        shape = stages > 0 ? stages : inverseSquaredCv(Laws.moments(law));
        Exposure.Rate uncut = cut.stream()
                .map(piece -> new Exposure.Rate(piece.finished() ? -1 : 0, -piece.seen()))
                .reduce(seen, Exposure.Rate::plus);
        all = stages == 0 && shape >= NEARLY_CONSTANT ? uncut : seen;
        pieces = stages > 1 ? cut : List.of();
        whole = stages > 1 ? uncut : all;
    }

    /** The number of Erlang stages; 0 for any other law. */
    int stages() {
        return stages;
    }

    /** 1 / cv², which is 0 for a law without a finite variance. */
    double shape() {
        return shape;
    }

    boolean hasVariance() {
        return shape > 0;
    }

    /** The events and the time that count. */
    Exposure.Rate all() {
        return all;
    }

    double stagesSeen() {
        return shape * all.events();
    }

    boolean exists() {
        return all.exists();
    }

    /**
     * The likelihood of a trace's first state together with the duration then in progress, summed over the hidden stage.
     *
     * @param piece what was seen of that duration; null if none had begun
     * @param byStage the probability of the first state, by the stages left
     */
    double ofStart(@Nullable Piece piece, IntToDoubleFunction byStage, double rate) {
        if (piece == null || stages == 1) {
            return byStage.applyAsDouble(stages);
        }
        return IntStream.rangeClosed(1, stages)
                .mapToDouble(left -> byStage.applyAsDouble(left) * given(piece, left, rate))
                .sum();
    }

    /** Where the start of a duration is hidden, every stage is taken as equally likely. */
    double logLikelihood(double rate) {
        double sum = logLikelihoodOfKnown(rate);
        for (Piece piece : pieces) {
            if (piece.startHidden()) {
                sum += Math.log(ofStart(piece, left -> 1, rate));
            }
        }
        return sum;
    }

    /** Without the pieces whose start is hidden. */
    double logLikelihoodOfKnown(double rate) {
        // Taken about the estimate, so that a huge shape does not multiply the rounding of two large terms.
        double ratio = rate / all.estimate();
        double surplus = whole.events() - whole.time() * all.estimate();
        double sum = shape * (whole.events() * (Math.log(ratio) - (ratio - 1)) + surplus * (ratio - 1));
        for (Piece piece : pieces) {
            if (!piece.startHidden()) {
                sum += Math.log(given(piece, stages, rate));
            }
        }
        return sum;
    }

    /** The likelihood of a piece that begins with this many stages left. */
    private double given(Piece piece, int left, double rate) {
        double mean = shape * rate * piece.seen();
        if (!piece.finished()) {
            return Special.gammaTail(left, mean);
        }
        double logPower = left > 1 ? (left - 1) * Math.log(mean) : 0;
        return shape * rate * Math.exp(logPower - mean - CombinatoricsUtils.factorialLog(left - 1));
    }

    double estimate() {
        return pieces.isEmpty()
                ? all.estimate()
                : all.estimate()
                        * Math.exp(Profiles.peak(x -> logLikelihood(all.estimate() * Math.exp(x)), 0, spread()));
    }

    /** About the standard error of the rate's logarithm. */
    double spread() {
        return 1 / Math.sqrt(stagesSeen());
    }

    /** The rates whose likelihood ratio passes the chi-square test. */
    Interval interval(double confidence) {
        double rate = estimate();
        DoubleUnaryOperator profile = x -> logLikelihood(rate * Math.exp(x));
        if (pieces.isEmpty()) {
            return Profiles.interval(rate, profile, spread(), confidence);
        }
        double h = spread() / 100;
        double curvature =
                (2 * profile.applyAsDouble(0) - profile.applyAsDouble(h) - profile.applyAsDouble(-h)) / (h * h);
        return Profiles.interval(rate, profile, 1 / Math.sqrt(curvature), confidence);
    }

    private static double inverseSquaredCv(Moments moments) {
        return moments.sd() > 0 ? Math.min(CONSTANT, Math.pow(moments.mean() / moments.sd(), 2)) : CONSTANT;
    }
}
