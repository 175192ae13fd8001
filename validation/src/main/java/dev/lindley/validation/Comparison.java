package dev.lindley.validation;

import dev.lindley.model.Interval;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.SampledLaw;

/**
 * One expected value beside what was observed.
 *
 * @param observed with the interval that the verdict rests on. The check's error rate sets its confidence, which differs
 *     from row to row and between "agrees" and "disagrees"
 * @param growth about how many times the customers so far it would take to decide; 1 once it is decided
 * @param detail for a distribution, the point of the largest gap, and for a sampler the statistic that fails; otherwise empty
 * @param customers how many it rests on, which is fewer than the check's if it comes from an earlier look; 0 if unknown
 * @param claimed whether the user stated the expected value
 */
public record Comparison(
        Kind kind,
        String name,
        double expected,
        Interval observed,
        Verdict verdict,
        double growth,
        String detail,
        long customers,
        boolean claimed) {
    public Comparison(
            Kind kind, String name, double expected, Interval observed, Verdict verdict, double growth, String detail) {
        this(kind, name, expected, observed, verdict, growth, detail, 0, false);
    }

    /** What is compared with what. */
    public enum Kind {
        /** A simulated metric with the solver's value, or with a claim. */
        METRIC,
        /** A simulated distribution function with the exact or claimed one, at its worst point. */
        DISTRIBUTION,
        /** A rate estimated from the traces with the true one. */
        RATE,
        /** An observed metric with the one solved at the estimated rates. */
        PREDICTION,
        /** A relation that holds in every queue. */
        INVARIANT
    }

    /** How far the expected value is too high: relative to the size of the observed one, or for a distribution as a difference of probabilities. */
    public double error() {
        if (expected == observed.value()) {
            return 0;
        }
        double excess = expected - observed.value();
        return kind == Kind.DISTRIBUTION ? excess : excess / Math.abs(observed.value());
    }

    Comparison with(Verdict other) {
        return new Comparison(kind, name, expected, observed, other, growth, detail, customers, claimed);
    }

    Comparison after(long measured) {
        return new Comparison(kind, name, expected, observed, verdict, growth, detail, measured, claimed);
    }

    Comparison asClaimed() {
        return new Comparison(kind, name, expected, observed, verdict, growth, detail, customers, true);
    }

    /** Whether the estimate itself, whatever its interval, puts the expected value outside the tolerance. */
    boolean looksOff(double tolerance) {
        return Math.abs(error()) > tolerance;
    }

    /** The tolerance in standard errors. */
    double room(double tolerance) {
        return tolerance * (kind == Kind.DISTRIBUTION ? 1 : Math.abs(expected)) / observed.standardError();
    }

    boolean isDecided() {
        return verdict != Verdict.INCONCLUSIVE && verdict != Verdict.TOO_RARE;
    }

    /** A failed test of a sampler. */
    static Comparison refuting(SampledLaw law) {
        return new Comparison(
                Kind.INVARIANT, law.name(), law.expected(), law.observed(), Verdict.DISAGREES, 1, law.statistic());
    }

    /** Judges against the true values from which {@code expected} is off by no more than the relative tolerance. */
    static Comparison relative(Kind kind, String name, double expected, Interval observed, double tolerance) {
        double a = expected / (1 + tolerance);
        double b = expected / (1 - tolerance);
        return within(kind, name, expected, observed, Math.min(a, b), Math.max(a, b), "");
    }

    /** Agrees if the interval lies inside the band, and disagrees if it lies outside. Either is wrong only if the interval misses. */
    static Comparison within(
            Kind kind, String name, double expected, Interval observed, double least, double most, String detail) {
        if (observed.low() >= least && observed.high() <= most) {
            return new Comparison(kind, name, expected, observed, Verdict.AGREES, 1, detail);
        }
        if (observed.high() < least || observed.low() > most) {
            return new Comparison(kind, name, expected, observed, Verdict.DISAGREES, 1, detail);
        }
        double likely = observed.contains(expected) ? expected : observed.value();
        double growth = Math.pow(observed.halfWidth() / Math.min(Math.abs(likely - least), Math.abs(most - likely)), 2);
        double forecast = Double.isNaN(growth) ? Double.POSITIVE_INFINITY : Math.max(1.2, 1.3 * growth);
        return new Comparison(kind, name, expected, observed, Verdict.INCONCLUSIVE, forecast, detail);
    }

    @Override
    public String toString() {
        if (Double.isNaN(expected) && Double.isNaN(observed.value())) {
            return name + " " + verdict.label() + ": nothing was observed";
        }
        return name + (detail.isEmpty() ? "" : " (" + detail + ")") + " " + verdict.label() + ": expected "
                + Text.number(expected) + ", simulated " + Text.number(observed.value()) + " in ["
                + Text.number(observed.low()) + ", " + Text.number(observed.high()) + "]"
                + (verdict == Verdict.DISAGREES && Double.isFinite(error())
                        ? "; the expected value is " + offBy()
                        : "");
    }

    /** The size and the direction of the error, such as "5% too high". */
    String offBy() {
        double size = Math.abs(error());
        return (kind == Kind.DISTRIBUTION ? Text.number(size, 3) : Text.number(100 * size, 3) + "%") + " "
                + direction();
    }

    String direction() {
        return error() < 0 ? "too low" : "too high";
    }
}
