package dev.lindley.validation;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A claim in the course of a check, with the comparison that stands for it so far. */
final class Hearing {
    private final Claim claim;
    private final long budget;
    private Levels levels;
    private @Nullable Comparison latest;

    Hearing(Claim claim, long budget, Levels levels) {
        this.levels = levels;
        this.claim = claim;
        this.budget = budget;
    }

    Comparison comparison() {
        return requireNonNull(latest);
    }

    /** Judges the claim at one more look. A verdict gives way to a later one, and an agreement also to an estimate that belies it. */
    void judge(Results results, double tolerance, boolean trusted) {
        Comparison now = claim.test().judge(results, levels, tolerance).after(results.customers());
        levels = levels.after(now, tolerance);
        if (!trusted) {
            now = now.with(Verdict.INCONCLUSIVE);
        } else if (!now.isDecided() && claim.standing() != Claim.Standing.WITHHELD && isTooRare(now, results)) {
            now = now.with(Verdict.TOO_RARE);
        }
        if (latest == null
                || now.isDecided()
                || !latest.isDecided()
                || (latest.verdict() == Verdict.AGREES && now.looksOff(tolerance))) {
            latest = now;
        }
    }

    /** What it rests on, if a run could decide it and has not. */
    List<Metric> undecidedMetrics() {
        return comparison().isDecided() || claim.standing() == Claim.Standing.WITHHELD ? List.of() : claim.metrics();
    }

    boolean usesTraces() {
        return comparison().kind() == Comparison.Kind.RATE || comparison().kind() == Comparison.Kind.PREDICTION;
    }

    /** A rare claim that the user made gets a twentieth of the budget, in which a gross error would show. */
    boolean wantsMoreThan(long customers) {
        Verdict verdict = comparison().verdict();
        return switch (claim.standing()) {
            case OPTIONAL -> verdict == Verdict.INCONCLUSIVE;
            case REQUIRED ->
                verdict == Verdict.INCONCLUSIVE || (verdict == Verdict.TOO_RARE && customers < budget / 20);
            case WITHHELD -> false;
        };
    }

    /** Whether the verdict of the whole check depends on it. */
    boolean counts() {
        return comparison().verdict() != Verdict.TOO_RARE || claim.standing() != Claim.Standing.OPTIONAL;
    }

    /**
     * Out of reach of any ordinary budget, and for want of events: in heavy traffic everything is slow, which is not rarity.
     * So it must have been missed by many groups, or be far noisier than the correlation time explains.
     */
    private boolean isTooRare(Comparison comparison, Results results) {
        double customers = (double) results.customers();
        if (comparison.growth() * customers <= (double) Math.max(budget, Simulation.DEFAULT_BUDGET)) {
            return false;
        }
        // No run can show that a quantity is exactly zero.
        if (comparison.expected() == 0
                || claim.metrics().isEmpty()
                || claim.metrics().stream().anyMatch(results::isSparse)) {
            return true;
        }
        Interval observed = comparison.observed();
        double unit = comparison.kind() == Comparison.Kind.DISTRIBUTION ? 1 : observed.value();
        double noise = Math.pow(observed.standardError() / unit, 2) * customers;
        return !Double.isNaN(comparison.expected())
                && noise > 30 * Math.max(1, results.warmup().correlation());
    }
}
