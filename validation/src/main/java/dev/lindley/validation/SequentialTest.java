package dev.lindley.validation;

import dev.lindley.model.Interval;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Extends a simulation by half again and again, and judges every claim at each look.
 *
 * <p>The looks are fixed in advance by the budget. Each interval at each look gets an equal share of alpha, so by
 * Bonferroni's inequality all of them hold at once with probability 1 − alpha; and while they hold, no verdict is wrong.
 */
final class SequentialTest {
    /** Enough groups that Student's t costs little even at one chance in a million. */
    private static final int GROUPS = 64;

    private static final double GROWTH = 1.5;

    private final ClaimSet agenda;
    private final double tolerance;
    private final double alpha;
    private final long budget;
    private final List<Comparison> comparisons = new ArrayList<>();

    SequentialTest(ClaimSet agenda, double tolerance, double alpha, long budget) {
        this.agenda = agenda;
        this.tolerance = tolerance;
        this.alpha = alpha;
        this.budget = budget;
    }

    Judgement run(Simulation simulation) {
        Experiment experiment = simulation.metrics(agenda.metrics()).start(tolerance);
        long most = Math.max(1, budget / GROUPS);
        long first = Math.min(most, experiment.shortestReplication());
        boolean trusted = experiment.warmup().settled() && 4 * first >= experiment.shortestReplication();
        int looks = 1 + (int) Math.ceil(Math.log((double) most / (double) first) / Math.log(GROWTH));
        double confidence = 1
                - alpha
                        / looks
                        / agenda.claims.stream().mapToInt(Claim::intervals).sum();
        Require.that(confidence < 1 - 1e-15, "alpha", "is too small to be shared among so many comparisons");
        Results results = null;
        long done = 0;
        for (int look = 0;
                results == null
                        || (trusted && done < most && !experiment.isCancelled() && isWorthGoingOn(done * GROUPS));
                look++) {
            long target = Math.min(most, (long) Math.ceil((double) first * Math.pow(GROWTH, look)));
            long more = target - done;
            // Feeding traces is the dearer half of a look, and their comparisons are usually the first to be decided.
            boolean tracing = comparisons.isEmpty()
                    || comparisons.stream().anyMatch(c -> usesTraces(c) && c.verdict() == Verdict.INCONCLUSIVE);
            agenda.traces
                    .filter(traces -> tracing)
                    .ifPresentOrElse(
                            traces -> traces.extend(experiment, GROUPS, more), () -> experiment.extend(GROUPS, more));
            done = target;
            // An interrupted look is not one of those planned, so the look before it stands.
            if (results == null || !experiment.isCancelled()) {
                results = experiment.results(confidence);
                judge(results, confidence, trusted && !experiment.isCancelled(), tracing);
            }
        }
        return conclude(results, experiment, trusted);
    }

    private static boolean usesTraces(Comparison c) {
        return c.kind() == Comparison.Kind.RATE || c.kind() == Comparison.Kind.PREDICTION;
    }

    private void judge(Results results, double confidence, boolean trusted, boolean traced) {
        for (int i = 0; i < agenda.claims.size(); i++) {
            if (!traced && usesTraces(comparisons.get(i))) {
                continue;
            }
            Claim claim = agenda.claims.get(i);
            Comparison now = claim.test().judge(results, confidence, tolerance);
            if (!trusted) {
                now = now.with(Verdict.INCONCLUSIVE);
            }
            if (trusted && !now.isDecided() && isTooRare(now, claim, results)) {
                now = now.with(Verdict.TOO_RARE);
            }
            if (i == comparisons.size()) {
                comparisons.add(now);
            } else if (now.isDecided() || !comparisons.get(i).isDecided()) {
                comparisons.set(i, now);
            }
        }
    }

    /**
     * Out of reach of any ordinary budget, and for want of events: in heavy traffic everything is slow, which is not rarity.
     * So it must have been missed by many groups, or be far noisier than the correlation time explains.
     */
    private boolean isTooRare(Comparison comparison, Claim claim, Results results) {
        if (comparison.growth() * (double) results.customers()
                <= (double) Math.max(budget, Simulation.DEFAULT_BUDGET)) {
            return false;
        }
        // No run can show that a quantity is exactly zero.
        if (comparison.expected() == 0
                || claim.metrics().isEmpty()
                || claim.metrics().stream().anyMatch(results::isSparse)) {
            return true;
        }
        Interval observed = comparison.observed();
        double noise = Math.pow(
                        observed.standardError()
                                / (comparison.kind() == Comparison.Kind.DISTRIBUTION ? 1 : observed.value()),
                        2)
                * (double) results.customers();
        return !Double.isNaN(comparison.expected())
                && noise > 30 * Math.max(1, results.warmup().correlation());
    }

    /** A rare claim that the user made gets a twentieth of the budget, in which a gross error would show. */
    private boolean isWorthGoingOn(long customers) {
        return IntStream.range(0, comparisons.size())
                .anyMatch(i -> comparisons.get(i).verdict() == Verdict.INCONCLUSIVE
                        || (comparisons.get(i).verdict() == Verdict.TOO_RARE
                                && agenda.claims.get(i).required()
                                && customers < budget / 20));
    }

    private Judgement conclude(Results results, Experiment experiment, boolean trusted) {
        List<Comparison> open = IntStream.range(0, comparisons.size())
                .filter(i -> comparisons.get(i).verdict() != Verdict.TOO_RARE
                        || agenda.claims.get(i).required())
                .mapToObj(comparisons::get)
                .map(c -> c.isDecided() ? c : c.with(Verdict.INCONCLUSIVE))
                .toList();
        double needed = Math.max(
                trusted ? 0 : (double) (GROUPS * experiment.shortestReplication()),
                (double) results.customers()
                        * open.stream()
                                .mapToDouble(Comparison::growth)
                                .filter(g -> trusted || Double.isFinite(g))
                                .max()
                                .orElse(1));
        List<String> notes = new ArrayList<>(agenda.notes);
        if (!experiment.warmup().settled()) {
            notes.add("the pilot runs ended before the model had settled, so no interval can be trusted");
        } else if (!trusted) {
            notes.add("the budget is too small for intervals that can be trusted");
        }
        if (experiment.isCancelled()) {
            notes.add("interrupted: these are the results so far");
        }
        return new Judgement(
                Verdict.ofAll(open.stream().map(Comparison::verdict).toList()),
                List.copyOf(comparisons),
                results,
                agenda.solution,
                tolerance,
                alpha,
                Math.max(0, needed - (double) results.customers()),
                List.copyOf(notes));
    }
}
