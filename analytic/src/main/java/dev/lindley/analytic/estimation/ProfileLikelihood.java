package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A log-likelihood of the arrival rate and the traffic intensity, with its maximum and profile intervals. It works in
 * u = ln λ and y = ln ρ, or the logit of ρ where a steady state needs ρ &lt; 1, so that every point is allowed.
 */
final class ProfileLikelihood {
    private static final double STEP = 1e-4;

    private final DoubleBinaryOperator logLikelihood;
    private final boolean belowOne;
    /** ρ = factor · λ / μ. */
    private final double factor;

    /** The maximum, once the constructor has climbed to it. */
    private double u;

    private double y;
    /** The observed information there: the second derivatives, negated. */
    private double uu;

    private double uy;
    private double yy;

    /** Climbs from a starting point by Newton's method. {@code logLikelihood} takes λ and μ. */
    ProfileLikelihood(
            DoubleBinaryOperator logLikelihood,
            double factor,
            boolean belowOne,
            double arrivalRate,
            double serviceRate) {
        this.logLikelihood = logLikelihood;
        this.belowOne = belowOne;
        this.factor = factor;
        double start = factor * arrivalRate / serviceRate;
        u = Math.log(arrivalRate);
        y = belowOne ? -Math.log(1 / Math.min(start, 0.9) - 1) : Math.log(start);
        for (int steps = 0; climb() > 1e-9; steps++) {
            if (steps > 300 || Math.abs(y) > 30) {
                throw new NoAnswerException(TOO_LITTLE_DATA, "the likelihood has no maximum at finite rates");
            }
        }
        if (!(uu > 0 && uu * yy > uy * uy)) {
            throw new NoAnswerException(TOO_LITTLE_DATA, "the likelihood has no clear maximum");
        }
    }

    Interval arrivalRate(double confidence) {
        return interval(
                u, 1, 0, x -> best(b -> at(x, b), y - uy / yy * (x - u), yy), Math::exp, Math.exp(u), confidence);
    }

    Interval intensity(double confidence) {
        return interval(
                y,
                0,
                1,
                x -> best(a -> at(a, x), u - uy / uu * (x - y), uu),
                this::intensityAt,
                intensityAt(y) * slope(),
                confidence);
    }

    Interval serviceRate(double confidence) {
        double m = u - Math.log(intensityAt(y));
        double along = yy + 2 * slope() * uy + slope() * slope() * uu;
        return interval(
                m,
                1,
                -slope(),
                x -> best(b -> at(x + Math.log(intensityAt(b)), b), y - (uy + slope() * uu) / along * (x - m), along),
                x -> factor * Math.exp(x),
                factor * Math.exp(m),
                confidence);
    }

    /** The coordinate x moves by du·u + dy·y; {@code scale} is the parameter's change per unit of x. */
    private Interval interval(
            double x,
            double du,
            double dy,
            DoubleUnaryOperator profile,
            DoubleUnaryOperator parameter,
            double scale,
            double confidence) {
        double error = Math.sqrt((du * du * yy - 2 * du * dy * uy + dy * dy * uu) / (uu * yy - uy * uy));
        return new Interval(
                parameter.applyAsDouble(x),
                scale * error,
                parameter.applyAsDouble(Profiles.bound(profile, x, -error, confidence)),
                parameter.applyAsDouble(Profiles.bound(profile, x, error, confidence)));
    }

    private static double best(DoubleUnaryOperator f, double start, double curvature) {
        return f.applyAsDouble(Profiles.peak(f, start, Math.min(1, 1 / Math.sqrt(curvature))));
    }

    /** One damped step; returns its length. */
    private double climb() {
        double here = at(u, y);
        double east = at(u + STEP, y);
        double west = at(u - STEP, y);
        double north = at(u, y + STEP);
        double south = at(u, y - STEP);
        double gu = (east - west) / (2 * STEP);
        double gy = (north - south) / (2 * STEP);
        uu = (2 * here - east - west) / (STEP * STEP);
        yy = (2 * here - north - south) / (STEP * STEP);
        uy = (2 * here - at(u + STEP, y + STEP) - at(u - STEP, y - STEP)) / (2 * STEP * STEP) - (uu + yy) / 2;
        double determinant = uu * yy - uy * uy;
        boolean concave = uu > 0 && determinant > 0;
        double du = concave ? (yy * gu - uy * gy) / determinant : gu / Math.max(Math.abs(uu), 1e-3);
        double dy = concave ? (uu * gy - uy * gu) / determinant : gy / Math.max(Math.abs(yy), 1e-3);
        double length = Math.hypot(du, dy);
        if (!Double.isFinite(length)) {
            throw new NoAnswerException(
                    TOO_LITTLE_DATA, "the first state is too improbable at the rates that the rest of the trace shows");
        }
        double share = Math.min(1, 1 / length);
        while (share * length > 1e-6 && !(at(u + share * du, y + share * dy) >= here)) {
            share /= 2;
        }
        u += share * du;
        y += share * dy;
        return length < 1e-7 || (share * length <= 1e-6 && share < 1) ? 0 : length;
    }

    private double at(double logRate, double coordinate) {
        double rate = Math.exp(logRate);
        double intensity = intensityAt(coordinate);
        double value = intensity > 0 && Double.isFinite(intensity) && (!belowOne || intensity < 1)
                ? logLikelihood.applyAsDouble(rate, factor * rate / intensity)
                : Double.NaN;
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    private double intensityAt(double coordinate) {
        return belowOne ? 1 / (1 + Math.exp(-coordinate)) : Math.exp(coordinate);
    }

    /** d ln ρ / dy. */
    private double slope() {
        return belowOne ? 1 - intensityAt(y) : 1;
    }
}
