package dev.lindley.validation;

import static dev.lindley.validation.Claim.Standing.OPTIONAL;
import static dev.lindley.validation.Claim.Standing.REQUIRED;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.internal.diagnosis.MissingMoment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/** What one check will judge: the user's claims, what the solver says, or failing a solver what always holds. */
final class CheckPlan {
    private final CheckOptions options;
    private final Scout scout;
    private final HeavyTails tails;
    private final List<Claim> claims = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Optional<Solution> solution = Optional.empty();
    private Optional<TraceClaims> traces = Optional.empty();
    private boolean complete = true;

    CheckPlan(CheckOptions options) {
        this.options = options;
        scout = new Scout(options.simulation);
        HeavyTails ofLaws = options.simulation.model().map(HeavyTails::of).orElse(HeavyTails.NONE);
        tails = options.simulation.horizon().isPresent() ? ofLaws.upToAHorizon() : ofLaws;
        options.values.forEach(
                (metric, value) -> claims.add(claim(metric, value, REQUIRED).ofUser()));
        options.functions.forEach((of, cdf) ->
                claims.add(DistributionClaim.of(of, cdf, scout, REQUIRED).ofUser()));
        options.simulation.given().stream()
                .filter(setting -> setting != Setting.HORIZON)
                .forEach(setting -> notes.add("the simulation's own " + setting.field()
                        + " had no effect, since a check decides what it measures and for how long"));
        if (options.solver != null) {
            addOwn(new OwnSolver(options.solver, model(), options.simulation, tails));
        } else if (options.hasNames()) {
            addNamed();
        } else if (!options.hasClaims()) {
            addDefaults();
        }
        Require.that(
                !claims.isEmpty(), "", "the solver gives none of the model's default metrics; name those to check");
        setAsideHeavyTails();
    }

    List<Claim> claims() {
        return claims;
    }

    /** What the verdict will not cover. */
    List<String> notes() {
        return notes;
    }

    Optional<Solution> solution() {
        return solution;
    }

    Optional<TraceClaims> traces() {
        return traces;
    }

    /** False if a user's solver gives something that was left out, so that the check cannot agree. */
    boolean isComplete() {
        return complete;
    }

    HeavyTails tails() {
        return tails;
    }

    /** What the simulation must measure. */
    List<Metric> metrics() {
        return claims.stream()
                .flatMap(claim -> claim.metrics().stream())
                .distinct()
                .toList();
    }

    /** All that a user's solver gives is a claim of the user's, unless a part of it is named. */
    private void addOwn(OwnSolver own) {
        Solution solved = own.solution();
        solution = Optional.of(solved);
        int before = claims.size();
        List<Metric> metrics = options.hasNames() ? unclaimed(options.metrics, options.values) : own.metrics();

        List<Metric> distributions =
                options.hasNames() ? unclaimed(options.distributions, options.functions) : own.distributions();
        List<String> unmeasured = new ArrayList<>();
        boolean repeatsAClaim = options.hasNames() && metrics.isEmpty() && distributions.isEmpty();
        for (Metric metric : metrics) {
            OptionalDouble value = own.value(metric);
            if (value.isEmpty()) {
                notes.add("the solver declares " + metric + " infinite, which the laws allow but no run can show");
            } else if (!own.isMeasurable(metric)) {
                unmeasured.add(metric.name());
            } else if (Double.valueOf(value.getAsDouble()).equals(options.values.get(metric))) {
                repeatsAClaim = true;
            } else {
                claims.add(solversMetric(solved, metric, REQUIRED));
            }
        }
        for (Metric of : distributions) {
            Distribution distribution = own.distribution(of);
            if (own.isMeasurable(of.sd())) {
                Claim claim = DistributionClaim.of(of, distribution::cdf, scout, REQUIRED);
                claims.add(solved.isExact() ? claim : claim.approximate());
            } else {
                unmeasured.add(nameOfDistribution(of));
            }
        }
        Require.that(
                repeatsAClaim || claims.size() > before, Faults.SOLVER, "gives nothing that a simulation can measure");
        if (!unmeasured.isEmpty()) {
            notes.add("not judged: no simulation measures " + String.join(", ", unmeasured));
            complete = !solved.isExact();
        }
    }

    private void addNamed() {
        List<Metric> metrics = unclaimed(options.metrics, options.values);
        List<Metric> distributions = unclaimed(options.distributions, options.functions);
        if (metrics.isEmpty() && distributions.isEmpty()) {
            return;
        }
        if (options.hasClaims()) {
            // The claims can be judged without a solver, so what it cannot give is only noted.
            Supplier<Solution> solved = Lazy.of(this::solve);
            metrics.forEach(metric -> attempt(metric.name(), () -> solversMetric(solved.get(), metric, REQUIRED)));
            distributions.forEach(
                    of -> attempt(nameOfDistribution(of), () -> solversDistribution(solved.get(), of, REQUIRED)));
            return;
        }
        Solution solved = solve();
        metrics.forEach(metric -> claims.add(solversMetric(solved, metric, REQUIRED)));
        distributions.forEach(of -> claims.add(solversDistribution(solved, of, REQUIRED)));
        addEstimators(solved, metrics);
    }

    private static String nameOfDistribution(Metric of) {
        return "the distribution of " + Metrics.distributionName(of);
    }

    private void addDefaults() {
        Solution solved;
        try {
            solved = solve();
        } catch (NoAnswerException refusal) {
            rethrowIfFinal(refusal);
            claims.addAll(Invariants.of(model(), scout));
            notes.add("no solver covers this model, so " + Invariants.CAVEAT);
            return;
        }
        Set<Metric> defaults = Set.copyOf(Metrics.defaults(model()));
        List<Metric> metrics = unclaimed(solved.metrics(), options.values).stream()
                .filter(defaults::contains)
                .toList();
        metrics.forEach(metric -> attempt(metric.name(), () -> solversMetric(solved, metric, OPTIONAL)));
        unclaimed(solved.distributions(), options.functions).stream()
                .filter(of -> solved.isExact() && defaults.contains(of) && defaults.contains(of.sd()))
                .forEach(of -> attempt(nameOfDistribution(of), () -> solversDistribution(solved, of, OPTIONAL)));
        addEstimators(solved, metrics);
    }

    private void addEstimators(Solution solved, List<Metric> metrics) {
        if (solved.isExact() && !options.hasClaims()) {
            traces = TraceClaims.of(model());
            traces.ifPresent(estimators -> claims.addAll(estimators.claims(metrics)));
        }
    }

    /** A default that can have no interval is left out, unless nothing else would be left. */
    private void setAsideHeavyTails() {
        Map<MissingMoment, List<String>> affected = new LinkedHashMap<>();
        claims.forEach(claim -> missingMoment(claim)
                .ifPresent(moment -> affected.computeIfAbsent(moment, key -> new ArrayList<>())
                        .add(claim.name())));
        affected.forEach((moment, names) -> notes.add("not judged: " + moment.explain(names)));
        if (claims.stream().anyMatch(claim -> missingMoment(claim).isEmpty())) {
            claims.removeIf(claim ->
                    claim.standing() == OPTIONAL && missingMoment(claim).isPresent());
        }
        claims.replaceAll(claim -> missingMoment(claim).isPresent() ? claim.withheld() : claim);
    }

    private Optional<MissingMoment> missingMoment(Claim claim) {
        return claim.metrics().stream()
                .flatMap(metric -> tails.missingMoment(metric).stream())
                .findFirst();
    }

    private Model model() {
        return options.simulation
                .model()
                .orElseThrow(() -> new BadInputException(
                        "a scenario has no solver, so its check needs a claim for all that it is to judge"));
    }

    private Solution solve() {
        Model model = model();
        Require.that(
                options.simulation.horizon().isEmpty(),
                Setting.HORIZON,
                "needs a claim for all that is to be judged, since Lindley's solvers give only the steady state");
        Solution solved = Solver.solve(model);
        solution = Optional.of(solved);
        return solved;
    }

    private Claim claim(Metric metric, double expected, Claim.Standing standing) {
        return Claim.metric(
                Comparison.Kind.METRIC, metric, expected, Dust.of(metric, options.simulation.model()), standing);
    }

    private Claim solversMetric(Solution solved, Metric metric, Claim.Standing standing) {
        Claim claim = claim(metric, solved.get(metric), standing);
        return solved.isExact() ? claim : claim.approximate();
    }

    private Claim solversDistribution(Solution solved, Metric of, Claim.Standing standing) {
        Distribution distribution = solved.distribution(of);
        // Finds out before the run whether it lies within the solver's limits.
        distribution.quantile(0.999);
        Claim claim = DistributionClaim.of(of, distribution::cdf, scout, standing);
        return solved.isExact() ? claim : claim.approximate();
    }

    private void attempt(String what, Supplier<Claim> claim) {
        try {
            claims.add(claim.get());
        } catch (NoAnswerException refusal) {
            rethrowIfFinal(refusal);
            notes.add(what + " was left out: " + refusal.getMessage());
        }
    }

    /** A check can do without a solver's answer, but not without a steady state. */
    private static void rethrowIfFinal(NoAnswerException refusal) {
        if (refusal.kind() == NoAnswerException.Kind.UNSTABLE || refusal.kind() == NoAnswerException.Kind.INTERRUPTED) {
            throw refusal;
        }
    }

    private static List<Metric> unclaimed(List<Metric> metrics, Map<Metric, ?> claimed) {
        return metrics.stream().filter(metric -> !claimed.containsKey(metric)).toList();
    }
}
