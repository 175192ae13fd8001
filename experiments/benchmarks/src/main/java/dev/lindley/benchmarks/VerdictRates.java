package dev.lindley.benchmarks;

import static dev.lindley.benchmarks.Calibration.ALPHA;
import static dev.lindley.benchmarks.Calibration.TOLERANCE;
import static dev.lindley.validation.Verdict.AGREES;
import static dev.lindley.validation.Verdict.DISAGREES;

import dev.lindley.validation.Check;
import dev.lindley.validation.Verdict;
import java.util.List;

/**
 * How often checks are wrong or undecided. Besides a right claim and a far one, off by twice the tolerance, they get the
 * hardest there is: at the edge, off by exactly the tolerance, where "agrees" and "disagrees" are each wrong for a claim
 * a hair to one side. Wrong claims are too high under even seeds, and too low under odd ones.
 */
record VerdictRates(
        Share rightUndecided, Share rightDisagrees, Share edgeDisagrees, Share edgeAgrees, Share farAgrees) {
    private record Outcome(Verdict right, Verdict edge, Verdict far) {}

    static VerdictRates measure(Trials trials) {
        Case c = trials.measured();
        double truth = c.subject().truth(c.claimed());
        List<Outcome> all = trials.bySeed(seed -> judge(trials, seed, truth));
        return new VerdictRates(
                Share.of(all, run -> run.right() != AGREES && run.right() != DISAGREES),
                Share.of(all, run -> run.right() == DISAGREES),
                Share.of(all, run -> run.edge() == DISAGREES),
                Share.of(all, run -> run.edge() == AGREES),
                Share.of(all, run -> run.far() == AGREES));
    }

    private static Outcome judge(Trials trials, int seed, double truth) {
        Case c = trials.measured();
        Check check = Check.of(c.subject().model())
                .alpha(ALPHA)
                .tolerance(TOLERANCE)
                .budget(c.lengths().budget())
                .simulation(simulation -> trials.prepare(simulation, seed).workers(new RememberingWorkers()));
        double error = seed % 2 == 0 ? TOLERANCE : -TOLERANCE;
        return new Outcome(
                check.expect(c.claimed(), truth).run().verdict(),
                check.expect(c.claimed(), truth * (1 + error)).run().verdict(),
                check.expect(c.claimed(), truth * (1 + 2 * error)).run().verdict());
    }
}
