package dev.lindley.validation;

import static dev.lindley.validation.Faults.SOLVER;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Quantity;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.internal.diagnosis.MissingMoment;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** The answers of a user's solver. Lindley's may decline a part of a check; here every failure is a {@linkplain Faults fault}. */
final class OwnSolver {
    private final Solution solution;
    private final Simulation simulation;
    private final HeavyTails tails;
    private final Set<Metric> listed;

    OwnSolver(Method method, Model model, Simulation simulation, HeavyTails tails) {
        solution = Faults.guard(SOLVER, "a solution", () -> method.solve(model))
                .orElseThrow(() -> new BadInputException(SOLVER, "does not apply to this model"));
        this.simulation = simulation;
        this.tails = tails;
        listed = Set.copyOf(Metrics.all(model));
    }

    Solution solution() {
        return solution;
    }

    List<Metric> metrics() {
        return defined(Faults.guard(SOLVER, "its family of metrics", solution::allMetrics));
    }

    /** An approximation's are not judged unless they are named. */
    List<Metric> distributions() {
        return solution.isExact() ? defined(solution.distributions()) : List.of();
    }

    /** Where the solver says that nobody waits, which is judged, the wait of those who do has no value. */
    private List<Metric> defined(List<Metric> metrics) {
        boolean nobodyWaits =
                solution.gives(Metric.P_WAIT) && value(Metric.P_WAIT).equals(OptionalDouble.of(0));
        return metrics.stream()
                .filter(metric -> !(nobodyWaits && metric.mean().equals(Metric.WQ_DELAYED)))
                .toList();
    }

    /** Empty if the solver declares it infinite, and a law lacks the moment that it rests on. */
    OptionalDouble value(Metric metric) {
        return Faults.guard(SOLVER, metric.name(), () -> {
            try {
                return OptionalDouble.of(solution.get(metric));
            } catch (NoAnswerException none) {
                if (none.kind() == NoAnswerException.Kind.INFINITE
                        && tails.missingMoment(metric)
                                .filter(MissingMoment::behindValue)
                                .isPresent()) {
                    return OptionalDouble.empty();
                }
                throw none;
            }
        });
    }

    Distribution distribution(Metric of) {
        return Faults.guard(
                SOLVER, "the distribution of " + Metrics.distributionName(of), () -> solution.distribution(of));
    }

    /** Only times and counts have spreads and percentiles. The simulator is asked about what the model does not list. */
    boolean isMeasurable(Metric metric) {
        if (listed.contains(metric)) {
            return true;
        }
        Quantity.Dimension dimension = metric.quantity().dimension();
        boolean varies = dimension == Quantity.Dimension.TIME || dimension == Quantity.Dimension.COUNT;
        return (varies || metric.equals(metric.mean())) && (listed.contains(metric.mean()) || isSimulated(metric));
    }

    private boolean isSimulated(Metric metric) {
        try {
            // With a horizon there is no pilot run to wait for.
            simulation.horizon(1).metrics(metric).start(1);
            return true;
        } catch (NoAnswerException refusal) {
            if (refusal.kind() != NoAnswerException.Kind.UNSUPPORTED) {
                throw refusal;
            }
            return false;
        }
    }
}
