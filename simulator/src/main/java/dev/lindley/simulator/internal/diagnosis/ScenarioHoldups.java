package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.Metric;
import dev.lindley.simulator.internal.diagnosis.DrawnTail.Shortfall;
import dev.lindley.simulator.internal.draws.Origin;
import java.util.List;
import java.util.Optional;

/** In a scenario any of the durations that it draws may hold a line up, and any statistic may depend on that. */
final class ScenarioHoldups implements UnseenTails.Holdups {
    private final List<DrawnTail> tails;
    private final double horizon;

    /** Everything, while an outcome has yet to show what it does. */
    private final Optional<Shortfall> unknown;

    ScenarioHoldups(List<DrawnTail> all, double horizon) {
        this.horizon = horizon;
        unknown = all.stream()
                .filter(tail -> tail.rareOutcome().isPresent())
                .findFirst()
                .map(tail -> new Shortfall(1, 1, Optional.of(tail), 1));
        // Up to a horizon, a light law that is drawn once in a run is ordinary, and the runs' spread shows its effect.
        tails = all.stream()
                .filter(tail -> mayHoldUp(tail.origin())
                        && (Double.isInfinite(horizon) || !tail.law().isLight()))
                .toList();
    }

    static boolean mayHoldUp(Origin origin) {
        return origin.role() == Origin.Role.SERVICE || origin.role() == Origin.Role.OWN;
    }

    @Override
    public boolean weighs(DrawnTail tail) {
        return mayHoldUp(tail.origin());
    }

    /** A heavy law also counts alone, since the others may be in another unit and swamp it. */
    @Override
    public Shortfall behind(Metric of, Reach reach) {
        if (unknown.isPresent()) {
            return unknown.get();
        }
        Shortfall together = tails.stream().map(tail -> finite(tail, reach)).reduce(Shortfall.NONE, Shortfall::plus);
        return tails.stream()
                .filter(tail -> !tail.law().isLight())
                .map(tail -> finite(tail, reach))
                .reduce(together, Shortfall::or);
    }

    /** A law that lacks the moment may well pile nothing up. It is named in a warning, and weighed by the time that it takes. */
    private Shortfall finite(DrawnTail tail, Reach reach) {
        Shortfall full = tail.shortfall(reach, horizon);
        return Double.isFinite(full.whole()) ? full : tail.shortfall(Reach.TIME, horizon);
    }
}
