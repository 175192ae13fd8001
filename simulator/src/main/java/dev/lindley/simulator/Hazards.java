package dev.lindley.simulator;

import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.internal.diagnosis.Regimes;
import dev.lindley.simulator.internal.diagnosis.UnseenInstants;
import dev.lindley.simulator.internal.diagnosis.UnseenTails;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.statistics.internal.BlindSpot;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.List;

/** What is known of a model beforehand that could mislead a run of it. */
record Hazards(HeavyTails tails, Regimes regimes) {
    /** A run starts outside a regime, or too often in it, and forgets that by a factor e in each episode's length. */
    private static final double WARMUP_EPISODES = 4;

    /** What the pilot runs found, or was given, mended for the regimes that they may have missed. */
    static Warmup lengthen(Warmup found, Regimes regimes) {
        long needed = (long) (WARMUP_EPISODES * regimes.memory());
        return new Warmup(
                found.automatic() ? Math.max(found.customers(), needed) : found.customers(),
                found.automatic(),
                found.settled() && regimes.obstacle().isEmpty(),
                Math.max(found.correlation(), regimes.memory()),
                found.meanGap(),
                found.curve(),
                found.block());
    }

    List<BlindSpot> blindSpots(Setup setup, List<Summary> groups, double horizon) {
        double time = groups.stream().mapToDouble(Summary::time).sum();
        List<BlindSpot> spots = new ArrayList<>(regimes.blindSpots(time));
        DrawPlan plan = setup.needs().draws();
        if (!plan.origins().isEmpty()) {
            spots.add(new UnseenTails(setup.subject().description(), plan, groups, horizon));
            // No replication's clock goes beyond a warm-up and the time of all together.
            double customers =
                    Math.max(1, groups.stream().mapToDouble(Summary::customers).sum());
            double latest =
                    Math.min(horizon, time * (1 + (double) setup.warmup().customers() / customers));
            setup.subject().description().ifPresent(model -> spots.add(new UnseenInstants(model, plan, latest)));
        }
        return spots;
    }

    /** Those that hold however the run went. */
    List<String> warnings(Setup setup) {
        return setup.subject().description().isPresent()
                ? tails.warnings(setup.metrics())
                : UnseenTails.warningsOfScenario(setup.needs().draws());
    }
}
