package dev.lindley.validation;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** What one check will judge: the user's claims, or else all that the solver says, or else what always holds. */
final class ClaimSet {
    final List<Claim> claims = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    Optional<Solution> solution = Optional.empty();
    Optional<TraceClaims> traces = Optional.empty();
    /** A short run on other random numbers, which places the points of the distribution tests. */
    final Supplier<Results> scout;

    ClaimSet(Simulation simulation, long seed) {
        scout = Lazy.of(() -> simulation
                .seed(~seed)
                .metrics(metrics())
                .replications(4)
                .customers(50_000)
                .run());
    }

    List<Metric> metrics() {
        return claims.stream()
                .flatMap(claim -> claim.metrics().stream())
                .distinct()
                .toList();
    }

    /** Adds the named metrics and distributions; where none is named, all the defaults. */
    void addSolver(Model model, Function<Model, Solution> solver, List<Metric> metrics, List<Metric> distributions) {
        boolean named = !metrics.isEmpty() || !distributions.isEmpty();
        Solution exact;
        try {
            exact = solver.apply(model);
        } catch (NoAnswerException noMethod) {
            if (named) {
                throw noMethod;
            }
            claims.addAll(Invariants.of(model, scout));
            notes.add("no solver covers this model, so " + Invariants.CAVEAT);
            return;
        }
        solution = Optional.of(exact);
        List<Metric> defaults = Metrics.defaults(model);
        List<Metric> chosen = named
                ? metrics
                : exact.metrics().stream()
                        .filter(Set.copyOf(defaults)::contains)
                        .toList();
        for (Metric metric : chosen) {
            attempt(metric.name(), named, () -> {
                Claim claim = Claim.metric(Comparison.Kind.METRIC, metric, exact.get(metric), named);
                return exact.isExact() ? claim : claim.approximate();
            });
        }
        for (Metric of : named
                ? distributions
                : exact.distributions().stream()
                        .filter(m -> exact.isExact() && defaults.contains(m) && defaults.contains(m.sd()))
                        .toList()) {
            attempt("the distribution of " + Metrics.distributionName(of), named, () -> {
                Distribution distribution = exact.distribution(of);
                // Finds out now whether it lies within the solver's limits.
                distribution.quantile(0.999);
                return DistributionTest.claim(of, distribution::cdf, scout, named);
            });
        }
        traces = TraceClaims.of(model).filter(t -> exact.isExact());
        traces.ifPresent(t -> claims.addAll(t.claims(chosen)));
    }

    private void attempt(String what, boolean required, Supplier<Claim> claim) {
        try {
            claims.add(claim.get());
        } catch (NoAnswerException unavailable) {
            if (required) {
                throw unavailable;
            }
            notes.add(what + " was left out: " + unavailable.getMessage());
        }
    }
}
