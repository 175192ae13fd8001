package dev.lindley.simulator.internal.diagnosis;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;

import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.run.internal.Regime;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.Optional;

/**
 * Drives a run into a regime, beside a twin that starts outside it. An episode lasts until the two are in the same mode and
 * the first has no longer the greater backlog. The runs have a seed of their own, so the finding belongs to the model and not
 * to an experiment.
 */
final class RegimeTrial {
    private static final long SEED = 0x2E61_3E5;

    /** In customers, the longest episode that is followed, and the effort after which no further one is begun. */
    static final long LONGEST = 1 << 21;

    /** Most entries into a congestion may end at once, so it is tried often, for as long as that is cheap. */
    private static final int MOST_EPISODES = 256;

    private static final int MOST_OF_KNOWN_FREQUENCY = 32;
    private static final int FEWEST_EPISODES = 8;
    private static final long CHEAP = 1 << 17;

    /** A regime that is not entered within so many customers, with everyone held back for it, is out of reach. */
    private static final long LONGEST_ENTRY = 1 << 19;

    private record Episode(Summary observed, boolean ended) {}

    private final Regimes.Runs runs;
    private final double horizon;
    private final Monitor monitor;

    /** @param horizon at which an episode ends anyway; infinite in steady state */
    RegimeTrial(Regimes.Runs runs, double horizon, Monitor monitor) {
        this.runs = runs;
        this.horizon = horizon;
        this.monitor = monitor;
    }

    /** Of the regime at this position among a run's. Empty if it is out of reach. */
    Optional<Episodes> run(Regime regime, int position) {
        int most = Double.isFinite(regime.frequency()) ? MOST_OF_KNOWN_FREQUENCY : MOST_EPISODES;
        Summary all = Summary.EMPTY;
        double squares = 0;
        boolean endless = false;
        int count = 0;
        while (!endless && count < most && all.customers() < (count < FEWEST_EPISODES ? LONGEST : CHEAP)) {
            Optional<Episode> episode = episode(regime.name(), position, count);
            if (episode.isEmpty()) {
                break;
            }
            all = all.plus(episode.get().observed());
            squares += Math.pow((double) episode.get().observed().customers(), 2);
            endless = !episode.get().ended() && Double.isInfinite(horizon);
            count++;
        }
        // Up to a horizon a run may also start in a phase, so its entries do not count all episodes.
        double frequency = Double.isFinite(horizon) ? Double.POSITIVE_INFINITY : regime.frequency();
        return all.customers() == 0
                ? Optional.empty()
                : Optional.of(new Episodes(
                        regime.name(), all, count, squares / 2 / (double) all.customers(), endless, frequency));
    }

    private Optional<Episode> episode(String name, int position, int number) {
        EventEngine driven = runs.on(stream -> Generator.XOSHIRO.stream(SEED, 2L * number, stream));
        EventEngine twin = runs.on(stream -> Generator.XOSHIRO.stream(SEED, 2L * number + 1, stream));
        Regime inside = find(driven, name, position).orElse(null);
        Regime outside = find(twin, name, position).orElse(null);
        if (inside == null || outside == null || !enter(driven, inside)) {
            return Optional.empty();
        }
        outside.avoid();
        driven.startMeasuring();
        long last = driven.customers() + LONGEST;
        double end = driven.now() + horizon;
        boolean met = false;
        try {
            while (!met && driven.customers() < last && driven.now() < end) {
                step(driven, end);
                twin.advance(Long.MAX_VALUE, driven.now());
                met = inside.mode() == outside.mode() && inside.backlog() <= outside.backlog();
            }
        } catch (NoAnswerException refusal) {
            // A line that outgrows the memory has not come back.
            if (refusal.kind() != PAST_LIMIT) {
                throw refusal;
            }
        }
        requireUncancelled();
        return Optional.of(new Episode(driven.flush(), met));
    }

    /** A scenario's runs need not all have the same parts. */
    private static Optional<Regime> find(EventEngine engine, String name, int position) {
        return engine.regimes().stream()
                .skip(position)
                .limit(1)
                .filter(regime -> regime.name().equals(name))
                .findFirst();
    }

    /** False if too few customers ever come. One that takes twice the horizon, with nobody served, is out of reach too. */
    private boolean enter(EventEngine engine, Regime regime) {
        regime.enter();
        try {
            while (regime.isEntering() && engine.customers() < LONGEST_ENTRY && engine.now() < 2 * horizon) {
                step(engine, 2 * horizon);
            }
        } catch (NoAnswerException refusal) {
            if (refusal.kind() == INTERRUPTED) {
                throw refusal;
            }
            return false;
        }
        return !regime.isEntering();
    }

    private void step(EventEngine engine, double end) {
        requireUncancelled();
        engine.advance(engine.customers() + 1, end);
    }

    private void requireUncancelled() {
        if (monitor.isCancelled()) {
            throw new NoAnswerException(
                    INTERRUPTED, "interrupted while the model's regimes were being tried; nothing had been measured");
        }
    }
}
