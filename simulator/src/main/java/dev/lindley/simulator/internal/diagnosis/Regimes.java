package dev.lindley.simulator.internal.diagnosis;

import dev.lindley.model.internal.Text;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.run.internal.Regime;
import dev.lindley.simulator.statistics.internal.BlindSpot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import umontreal.ssj.rng.RandomStream;

/**
 * The regimes of a model that last long enough to mislead a run: a slow level of control, a line that draws customers in, a
 * rare phase of the arrivals. Pilot runs from empty may never meet one, so each gets a {@link RegimeTrial}.
 */
public final class Regimes {
    /** Builds a run on the event kernel. */
    @FunctionalInterface
    public interface Runs {
        EventEngine on(Function<String, RandomStream> streams);
    }

    private final List<Episodes> lasting;

    private Regimes(List<Episodes> lasting) {
        this.lasting = lasting;
    }

    /**
     * Tries each of them.
     *
     * @param declared the regimes of any one run
     * @param horizon infinite in steady state
     */
    public static Regimes of(List<Regime> declared, Runs runs, double horizon, Monitor monitor) {
        RegimeTrial trial = new RegimeTrial(runs, horizon, monitor);
        List<Episodes> lasting = new ArrayList<>();
        for (int position = 0; position < declared.size(); position++) {
            Regime regime = declared.get(position);
            trial.run(regime, position)
                    .filter(episodes -> episodes.endless() || episodes.length() > regime.briefEpisode())
                    .ifPresent(lasting::add);
        }
        return new Regimes(List.copyOf(lasting));
    }

    /** In customers, the length of the longest-lasting regime's episodes, of those that end; zero if there is none. */
    public double memory() {
        return lasting.stream()
                .filter(episodes -> !episodes.endless())
                .mapToDouble(Episodes::length)
                .max()
                .orElse(0);
    }

    /** Why no run can be trusted, if a regime outlasted its trial. */
    public Optional<String> obstacle() {
        return lasting.stream()
                .filter(Episodes::endless)
                .findFirst()
                .map(episodes -> "a trial run that began in " + episodes.regime()
                        + " and one that did not were still apart after " + Text.count(RegimeTrial.LONGEST)
                        + " customers");
    }

    /** For a run that measured for this long. */
    public List<BlindSpot> blindSpots(double time) {
        return lasting.stream().map(episodes -> episodes.in(time)).toList();
    }
}
