package dev.lindley.simulator.run.internal;

import dev.lindley.simulator.random.internal.Phases;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A phase that an arrival process reaches by a rare move. That covers a phase that is seldom entered, and a group of
 * phases that is seldom entered or left.
 */
record RarePhase(String stream, Phases phases, int phase, int commonest, double frequency, CustomerLimit present)
        implements Regime {
    /** In moves per arrival. Even the shortest pilot runs see a commoner move dozens of times. */
    private static final double RARE = 1.0 / 500;

    private static final int MOST = 8;
    private static final double BRIEF = 100;

    /** The rarest of them, if there are many. */
    static List<Regime> allOf(String stream, Phases phases, CustomerLimit present) {
        Phases.Traffic traffic = phases.traffic();
        int commonest = traffic.shares().indexOf(Collections.max(traffic.shares()));
        Map<Integer, Double> entries = new TreeMap<>();
        traffic.moves().stream()
                .filter(move -> move.to() != commonest && move.rate() < RARE * traffic.arrivalRate())
                .forEach(move -> entries.merge(move.to(), move.rate(), Double::sum));
        return entries.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .<Regime>map(
                        entry -> new RarePhase(stream, phases, entry.getKey(), commonest, entry.getValue(), present))
                .toList();
    }

    @Override
    public String name() {
        return phases.name(phase) + " of '" + stream + "'";
    }

    @Override
    public double briefEpisode() {
        return BRIEF;
    }

    @Override
    public void enter() {
        phases.moveTo(phase);
    }

    @Override
    public boolean isEntering() {
        return false;
    }

    @Override
    public void avoid() {
        phases.moveTo(commonest);
    }

    @Override
    public int mode() {
        return phases.current();
    }

    @Override
    public long backlog() {
        return present.held();
    }
}
