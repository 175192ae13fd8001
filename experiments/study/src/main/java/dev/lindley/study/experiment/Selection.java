package dev.lindley.study.experiment;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Jackknife;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import umontreal.ssj.probdist.StudentDist;

/**
 * The best of several designs by simulation with common random numbers.
 *
 * <p>Runs double in length. At each look a design is dropped if it surely breaks a constraint, or is surely worse than
 * one that surely keeps them; it ends when the leader is surely within the tolerance of all that remain. Every interval
 * gets an equal share of the error rate, so the choice is right, up to the tolerance, at the plan's confidence.
 *
 * @param best empty if no design keeps the constraints
 * @param decided false if the run ended first; {@code best} is then only the leader
 * @param probability a lower bound on the probability that the choice is right
 */
public record Selection(
        List<Entry> entries,
        Optional<Entry> best,
        boolean decided,
        double probability,
        long customers,
        List<String> warnings) {
    private static final int GROUPS = 32;

    /**
     * One design's estimates.
     *
     * @param differences from the chosen design, paired; the intervals of one metric hold for all designs together
     */
    public record Entry(
            Design design, Map<Metric, Interval> estimates, Map<Metric, Interval> differences, boolean feasible) {}

    /** A plan with a fixed length gives one look; otherwise the runs grow until it is decided or the budget ends. */
    public static Selection of(
            List<Design> designs,
            Goal goal,
            List<String> metrics,
            Plan plan,
            long budget,
            Workers workers,
            Monitor monitor) {
        Require.that(
                !designs.isEmpty() && designs.size() <= 10_000,
                "",
                "a selection by simulation takes 1 to 10,000 designs");
        List<Runner> all = designs.stream()
                .map(design -> new Runner(design, goal, metrics, plan, workers, monitor))
                .toList();
        boolean fixed = plan.customers() > 0 || plan.horizon() > 0 || plan.precision() > 0;
        // One warm-up and one length for all, so that the designs meet the same customers.
        List<Experiment> pilots = plan.horizon() > 0
                ? List.of()
                : all.stream()
                        .map(runner -> runner.simulation.start(goal.tolerance()))
                        .toList();
        long warmup = pilots.stream()
                .mapToLong(pilot -> pilot.warmup().customers())
                .max()
                .orElse(Math.max(0, plan.warmup()));
        long length =
                pilots.stream().mapToLong(Experiment::shortestReplication).max().orElse(1);
        int count = Math.max(GROUPS * (plan.reduction() == VarianceReduction.NONE ? 1 : 2), plan.replications());
        long most = Math.max(1, budget / count / Math.min(all.size(), 4));
        int looks = fixed ? 1 : 1 + (int) Math.max(0, Math.log((double) most / (double) length) / Math.log(2));
        double level = 1
                - (1 - plan.confidence())
                        / looks
                        / (Math.max(1, all.size() - 1)
                                + all.size() * goal.constraints().size());
        List<Runner> alive = new ArrayList<>(all);
        boolean decided = false;
        for (int look = 0; look < looks && !decided && (look == 0 || !monitor.isCancelled()); look++) {
            for (Runner runner : alive) {
                if (fixed) {
                    runner.runOnce(warmup);
                } else {
                    runner.extend(warmup, count, length << Math.max(0, look - 1), goal.tolerance());
                }
            }
            alive.removeIf(runner -> runner.surelyInfeasible(level));
            Optional<Runner> leader = leader(alive.stream()
                    .filter(runner -> runner.surelyFeasible(level))
                    .toList());
            leader.ifPresent(lead -> alive.removeIf(runner ->
                    runner.objective().minus(lead.objective()).interval(level).low() > 0));
            decided = alive.isEmpty()
                    || leader.filter(lead -> alive.stream()
                                    .allMatch(runner -> lead.objective()
                                                    .minus(runner.objective())
                                                    .interval(level)
                                                    .high()
                                            <= goal.tolerance()
                                                    * Math.abs(lead.objective().value())))
                            .isPresent();
        }
        Optional<Runner> chosen = leader(alive.stream()
                        .filter(runner -> runner.surelyFeasible(level))
                        .toList())
                .or(() -> leader(alive));
        List<Entry> entries = all.stream()
                .map(runner -> runner.entry(chosen.orElse(runner), level))
                .toList();
        double probability = decided
                ? plan.confidence()
                : chosen.map(lead -> probability(lead, all, goal, looks)).orElse(0.0);
        List<String> warnings = all.stream()
                .flatMap(runner -> runner.warnings().stream().map(warning -> runner.design.name() + ": " + warning))
                .toList();
        return new Selection(
                entries,
                chosen.map(lead -> entries.get(all.indexOf(lead))),
                decided,
                probability,
                all.stream().mapToLong(runner -> runner.results().customers()).sum(),
                warnings);
    }

    private static Optional<Runner> leader(List<Runner> runners) {
        return runners.stream()
                .min(Comparator.comparingDouble(runner -> runner.objective().value()));
    }

    /** The highest confidence at which the leader would have been decided on. */
    private static double probability(Runner lead, List<Runner> all, Goal goal, int looks) {
        double risk = all.stream()
                .filter(runner -> runner != lead)
                .mapToDouble(runner -> {
                    Jackknife gap = runner.objective().minus(lead.objective());
                    double margin = gap.value()
                            + goal.tolerance() * Math.abs(lead.objective().value());
                    return gap.standardError() > 0 && gap.groups() > 1
                            ? StudentDist.barF(gap.groups() - 1, margin / gap.standardError())
                            : margin > 0 && gap.groups() > 1 ? 0 : 1;
                })
                .max()
                .orElse(0);
        return goal.constraints().isEmpty() ? Math.max(0, 1 - 2 * looks * (all.size() - 1) * risk) : 0;
    }
}
