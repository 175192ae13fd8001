package dev.lindley.benchmarks;

import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.Design;
import dev.lindley.study.experiment.Goal;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Selection;
import java.util.List;

/**
 * How often a selection between a case and its rival fails.
 *
 * @param wrong called decided, for the worse design
 */
record SelectionRates(Share wrong, Share undecided) {
    private enum Outcome {
        RIGHT,
        WRONG,
        UNDECIDED
    }

    static SelectionRates measure(Trials trials) {
        List<Outcome> all = trials.bySeed(seed -> select(trials.measured(), seed));
        return new SelectionRates(Share.of(all, Outcome.WRONG::equals), Share.of(all, Outcome.UNDECIDED::equals));
    }

    private static Outcome select(Case c, int seed) {
        Design better = Design.of("rival", c.rival().model());
        String objective = c.claimed().name();
        Plan usual = Plan.DEFAULT;
        Selection selection = Selection.of(
                List.of(Design.of(c.name(), c.subject().model()), better),
                new Goal(objective, false, List.of(), Calibration.TOLERANCE),
                List.of(objective),
                new Plan(
                        0,
                        c.subject().horizon(),
                        0,
                        0,
                        1 - Calibration.ALPHA,
                        usual.warmup(),
                        usual.rng(),
                        usual.reduction(),
                        seed),
                c.lengths().budget(),
                Workers.threads(1),
                Monitor.NONE);
        if (!selection.decided()) {
            return Outcome.UNDECIDED;
        }
        return selection.best().orElseThrow().design().equals(better) ? Outcome.RIGHT : Outcome.WRONG;
    }
}
