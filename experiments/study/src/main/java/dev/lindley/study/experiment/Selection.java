package dev.lindley.study.experiment;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The best of several designs by simulation with common random numbers.
 *
 * <p>Runs double in length. At each look a design is dropped if it surely breaks a constraint, or is surely worse than
 * one that surely keeps them; it ends when the leader is surely within the tolerance of all that remain. Every interval
 * gets an equal share of the error rate, so the choice is right, up to the tolerance, at the plan's confidence.
 *
 * @param best empty if no design keeps the constraints
 * @param decided false if the run ended first; {@code best} is then only the safest choice: the design whose interval promises most
 * @param probability a lower bound on the probability that the choice is right
 */
public record Selection(
        List<Entry> entries,
        Optional<Entry> best,
        boolean decided,
        double probability,
        long customers,
        List<String> warnings) {

    /**
     * One design's estimates.
     *
     * @param differences from the chosen design, paired; the intervals of one metric hold for all designs together
     */
    public record Entry(
            Design design, Map<Metric, Interval> estimates, Map<Metric, Interval> differences, boolean feasible) {}

    /**
     * A plan with a fixed length gives one look; otherwise the runs grow until it is decided or the budget ends. If the
     * monitor cancels, the last whole look stands; if that is during the first, the designs that had finished it do.
     */
    public static Selection of(
            List<Design> designs,
            Goal goal,
            List<String> metrics,
            Plan plan,
            long budget,
            Workers workers,
            Monitor monitor) {
        return new Elimination(goal, metrics, plan, workers, monitor, (design, failure) -> {
                    throw failure;
                })
                .select(designs, budget);
    }
}
