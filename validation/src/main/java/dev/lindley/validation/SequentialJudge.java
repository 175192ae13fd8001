package dev.lindley.validation;

import static dev.lindley.validation.Looks.GROUPS;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.SampledLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Extends a simulation from look to look, and judges the open claims at each, and all at the last. {@link Levels} has how alpha is spent.
 */
final class SequentialJudge {
    /** In customers, what a check spends on showing its estimates when it cannot trust them. */
    private static final long TOKEN_RUN = 1 << 24;

    private static final int FEWEST_GROUPS = 2;

    private final CheckPlan plan;
    private final CheckOptions options;
    private final List<Hearing> hearings;
    private final Experiment experiment;
    /** The customers that a law without a variance takes to show its mean; zero if there is none. */
    private final double forTheTail;

    private final Looks looks;
    private final Levels levels;
    private List<SampledLaw> laws = List.of();

    SequentialJudge(CheckPlan plan, CheckOptions options) {
        this.plan = plan;
        this.options = options;
        experiment = options.simulation.metrics(plan.metrics()).start(options.tolerance);
        boolean anyToJudge = plan.claims().stream().anyMatch(claim -> claim.standing() != Claim.Standing.WITHHELD);
        forTheTail = anyToJudge ? plan.tails().customersToSeeAllBut(options.tolerance / 2) : 0;
        long forAGroup = seesTheTail() ? (long) (forTheTail / GROUPS) : 0;
        looks = Looks.within(options.budget, Math.max(experiment.shortestReplication(), forAGroup));
        int intervals = plan.claims().stream().mapToInt(Claim::intervals).sum();
        levels = Levels.of(options.alpha, looks.count(), intervals, options.models);
        hearings = plan.claims().stream()
                .map(claim -> new Hearing(claim, options.budget, levels))
                .toList();
    }

    Judgement run() {
        Results results = firstLook();
        boolean goingOn = isWorthGoingOn(looks.first());
        for (int look = 1; goingOn; look++) {
            // Feeding traces is the dearer half of a look, and their comparisons are usually the first to be decided.
            boolean tracing = hearings.stream()
                    .anyMatch(h -> h.usesTraces() && h.comparison().verdict() == Verdict.INCONCLUSIVE);
            extend(GROUPS, looks.length(look) - looks.length(look - 1), tracing);
            // An interrupted look is not one of those planned, so the look before it stands.
            if (!experiment.isCancelled()) {
                results = look();
                judge(results, h -> h.usesTraces() ? tracing : !h.comparison().isDecided());
            }
            // What is decided can wait for the last look, and may then be in doubt again.
            goingOn = isWorthGoingOn(looks.length(look));
            if (!goingOn) {
                long customers = results.customers();
                judge(results, h -> !h.usesTraces() && h.comparison().customers() != customers);
                goingOn = isWorthGoingOn(looks.length(look));
            }
        }
        return conclude(results);
    }

    private void judge(Results results, Predicate<Hearing> due) {
        hearings.stream().filter(due).forEach(hearing -> hearing.judge(results, options.tolerance, true));
    }

    private Results firstLook() {
        if (distrust().isEmpty()) {
            extend(GROUPS, looks.first(), true);
        } else {
            extendForShow();
        }
        Results results = look();
        boolean trusted = distrust().isEmpty() && !results.isInterrupted();
        hearings.forEach(hearing -> hearing.judge(results, options.tolerance, trusted));
        return results;
    }

    private void extendForShow() {
        long length = Math.min(looks.first(), TOKEN_RUN / GROUPS);
        double each = Math.max((double) length, experiment.customersToHorizon());
        double affordable =
                Math.min(TOKEN_RUN / (each + (double) experiment.warmup().customers()), (double) options.budget / each);
        if (FEWEST_GROUPS * experiment.customersToHorizon() > (double) options.budget) {
            throw new NoAnswerException(
                    NoAnswerException.Kind.PAST_LIMIT,
                    "one run to this " + Setting.HORIZON + " has about " + Text.number(each, 2) + " customers, so the "
                            + Setting.BUDGET + " does not cover two; a verdict needs about "
                            + Text.number((double) GROUPS * (double) experiment.shortestReplication(), 2)
                            + " customers");
        }
        extend((int) Math.max(FEWEST_GROUPS, Math.min(GROUPS, affordable)), length, true);
    }

    private Results look() {
        Results results = experiment.results(levels.toDisagree());
        laws = results.sampledLaws(Levels.forSampledLaws(options.alpha, looks.count(), options.models));
        return results;
    }

    /** A sampler that does not draw from its law refutes the simulation itself. */
    private Stream<Comparison> faultySamplers(Results results) {
        return laws.stream()
                .filter(law -> !law.fits())
                .map(law -> Comparison.refuting(law).after(results.customers()));
    }

    private void extend(int groups, long customers, boolean tracing) {
        plan.traces()
                .filter(traces -> tracing)
                .ifPresentOrElse(
                        traces -> traces.extend(experiment, groups, customers),
                        () -> experiment.extend(groups, customers));
    }

    private boolean isWorthGoingOn(long length) {
        return distrust().isEmpty()
                && length < looks.last()
                && !experiment.isCancelled()
                && laws.stream().allMatch(SampledLaw::fits)
                && hearings.stream().anyMatch(hearing -> hearing.wantsMoreThan(length * GROUPS));
    }

    private boolean seesTheTail() {
        return forTheTail <= (double) options.budget;
    }

    /** Why no interval of this check can be trusted, if none can. */
    private Optional<String> distrust() {
        if (!seesTheTail()) {
            return plan.tails()
                    .missingVariance()
                    .map(
                            moment -> moment.law()
                                    + " has no finite variance, and the budget is too small to see enough of its tail for this tolerance");
        }
        if (experiment.unsettled().isPresent()) {
            return experiment.unsettled().map(reason -> reason + ", so no interval can be trusted");
        }
        if (4 * looks.first() < experiment.shortestReplication()) {
            return Optional.of("the budget is too small for intervals that can be trusted");
        }
        return Optional.empty();
    }

    private Judgement conclude(Results results) {
        List<Comparison> counted = Stream.concat(
                        faultySamplers(results),
                        hearings.stream().filter(Hearing::counts).map(Hearing::comparison))
                .map(c -> c.isDecided() ? c : c.with(Verdict.INCONCLUSIVE))
                .toList();
        List<String> notes = new ArrayList<>(plan.notes());
        distrust().ifPresent(notes::add);
        notes.addAll(results.unseen(hearings.stream()
                .flatMap(hearing -> hearing.undecidedMetrics().stream())
                .distinct()
                .toList()));
        if (experiment.isCancelled()) {
            notes.add("interrupted: these are the results so far");
        }
        Verdict verdict =
                Verdict.ofAll(counted.stream().map(Comparison::verdict).toList());
        return new Judgement(
                verdict == Verdict.AGREES && !plan.isComplete() ? Verdict.INCONCLUSIVE : verdict,
                Stream.concat(hearings.stream().map(Hearing::comparison), faultySamplers(results))
                        .toList(),
                results,
                plan.solution(),
                options.tolerance,
                options.alpha,
                Math.max(0, customersNeeded(counted, results) - (double) results.customers()),
                List.copyOf(notes),
                options.simulation.horizon(),
                laws);
    }

    /** A run too short to be trusted is also too short to show that something is out of reach. */
    private double customersNeeded(List<Comparison> counted, Results results) {
        if (!plan.isComplete()
                || experiment.unsettled().isPresent()
                || plan.claims().stream().anyMatch(claim -> claim.standing() == Claim.Standing.WITHHELD)) {
            return Double.POSITIVE_INFINITY;
        }
        boolean trusted = distrust().isEmpty();
        double growth = counted.stream()
                .mapToDouble(Comparison::growth)
                .filter(g -> trusted || Double.isFinite(g))
                .max()
                .orElse(1);
        double toBeTrusted = trusted ? 0 : Math.max(forTheTail, (double) (GROUPS * experiment.shortestReplication()));
        return Math.max(toBeTrusted, growth * (double) results.customers());
    }
}
