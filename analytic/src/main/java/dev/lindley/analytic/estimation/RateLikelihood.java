package dev.lindley.analytic.estimation;

import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Erlang;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The likelihood of one rate, from the gaps or from the services: shape × (events · ln rate − time · rate) for the
 * whole durations, and a term for each that the window cuts. An exponential law has no memory, so its cut durations
 * simply count towards the time. For a law outside the gamma family this is the quasi-likelihood with shape 1/cv².
 */
final class RateLikelihood {
    /** An Erlang duration of which only a part was seen. */
    record Piece(double seen, boolean startHidden, boolean finished) {}

    final double shape;
    final Exposure.Rate all;
    private final List<Piece> pieces;
    private final Exposure.Rate whole;

    RateLikelihood(Law law, Exposure.Rate all, List<Piece> cut) {
        Moments moments = Laws.moments(law);
        shape = stages(law) > 0 ? stages(law) : Math.min(1e12, Math.pow(moments.mean() / moments.sd(), 2));
        this.all = all;
        pieces = stages(law) > 1 ? cut : List.of();
        whole = pieces.stream()
                .map(p -> new Exposure.Rate(p.finished() ? -1 : 0, -p.seen()))
                .reduce(all, Exposure.Rate::plus);
    }

    /** The number of Erlang stages; 0 for any other law. */
    static int stages(Law law) {
        return law instanceof Erlang erlang
                ? erlang.stages()
                : law.exponentialRate().isPresent() ? 1 : 0;
    }

    boolean exists() {
        return all.events() > 0 && all.time() > 0;
    }

    /** Where the start of a duration is hidden, every stage is taken as equally likely. */
    double logLikelihood(double rate) {
        double sum = logLikelihoodOfKnown(rate);
        for (Piece piece : pieces) {
            if (piece.startHidden()) {
                sum += Math.log(IntStream.rangeClosed(1, (int) shape)
                        .mapToDouble(left -> given(piece, left, rate))
                        .sum());
            }
        }
        return sum;
    }

    /** Without the pieces whose start is hidden. */
    double logLikelihoodOfKnown(double rate) {
        double sum =
                shape * (whole.events() * Math.log(rate / all.estimate()) - whole.time() * (rate - all.estimate()));
        for (Piece piece : pieces) {
            if (!piece.startHidden()) {
                sum += Math.log(given(piece, (int) shape, rate));
            }
        }
        return sum;
    }

    /** The likelihood of a piece that begins with this many stages left. */
    double given(Piece piece, int left, double rate) {
        double mean = shape * rate * piece.seen();
        if (!piece.finished()) {
            return regularizedGammaQ(left, mean);
        }
        return shape
                * rate
                * Math.exp((left > 1 ? (left - 1) * Math.log(mean) : 0)
                        - mean
                        - CombinatoricsUtils.factorialLog(left - 1));
    }

    double estimate() {
        return pieces.isEmpty()
                ? all.estimate()
                : all.estimate()
                        * Math.exp(
                                ProfileLikelihood.peak(x -> logLikelihood(all.estimate() * Math.exp(x)), 0, spread()));
    }

    /** About the standard error of the rate's logarithm. */
    double spread() {
        return 1 / Math.sqrt(shape * all.events());
    }

    /** The rates whose likelihood ratio passes the chi-square test. */
    Interval likelihoodInterval(double confidence) {
        double rate = estimate();
        DoubleUnaryOperator profile = x -> logLikelihood(rate * Math.exp(x));
        double h = spread() / 100;
        double curvature =
                (2 * profile.applyAsDouble(0) - profile.applyAsDouble(h) - profile.applyAsDouble(-h)) / (h * h);
        double error = pieces.isEmpty() ? spread() : 1 / Math.sqrt(curvature);
        return new Interval(
                rate,
                rate * error,
                rate * Math.exp(ProfileLikelihood.bound(profile, 0, -error, confidence)),
                rate * Math.exp(ProfileLikelihood.bound(profile, 0, error, confidence)));
    }

    /** For a number of whole durations fixed in advance, 2·shape·time·rate is chi-square with 2·shape·events degrees of freedom. */
    static Interval chiSquareInterval(double rate, double stages, double confidence) {
        DoubleUnaryOperator limit = p -> rate * Quantiles.gamma(stages, p) / stages;
        return new Interval(
                rate,
                rate / Math.sqrt(stages),
                limit.applyAsDouble((1 - confidence) / 2),
                limit.applyAsDouble((1 + confidence) / 2));
    }

    /** Likewise (estimated intensity) / (true intensity) is F, with twice the service stages over twice the arrival stages. */
    static Interval fisherInterval(double intensity, double arrivalStages, double serviceStages, double confidence) {
        DoubleUnaryOperator limit = p -> intensity * Quantiles.fisher(arrivalStages, serviceStages, p);
        return new Interval(
                intensity,
                intensity * Math.sqrt(1 / arrivalStages + 1 / serviceStages),
                limit.applyAsDouble((1 - confidence) / 2),
                limit.applyAsDouble((1 + confidence) / 2));
    }
}
