package dev.lindley.simulator.internal.playback;

import dev.lindley.model.Station;
import dev.lindley.simulator.internal.parts.ServiceCentre;
import dev.lindley.simulator.internal.parts.StationListener;
import dev.lindley.simulator.internal.parts.StreamNames;
import dev.lindley.simulator.internal.parts.Visit;
import dev.lindley.simulator.kernel.Event;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.statistics.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/** Runs customers whose arrivals, services and patience are all given through a station's line and servers. */
public final class Playback {
    private static final Needs NOTHING = Needs.of(List.of(), 1);

    /**
     * One customer.
     *
     * @param patience it counts only where the customer's class has a law of patience
     */
    public record Job(double arrival, double work, double patience, int classIndex) {}

    /** The customers, in order of arrival from time 0 on. */
    @FunctionalInterface
    public interface Script {
        /** Null after the last. */
        @Nullable
        Job next();

        /** Whether the customer who is due does come, with so many present. */
        default boolean comes(int present) {
            return true;
        }
    }

    private Playback() {}

    /**
     * Hands each customer's visit to {@code exits} as it ends. The station's own arrivals and laws play no part.
     *
     * @param streams for balking and for a random order of service
     */
    public static void run(
            Station station, Script script, Function<String, RandomStream> streams, Consumer<Visit> exits) {
        List<Run> built = new ArrayList<>();
        new EventEngine(built::add, streams, NOTHING, Monitor.NONE);
        Run run = built.get(0);
        ServiceCentre centre = new ServiceCentre(run, station, StreamNames.LONE_STATION, StationListener.NONE);
        centre.onExit(exits);
        try {
            new Door(run.kernel(), centre, script).awaitNext();
            while (run.kernel().step(Double.POSITIVE_INFINITY)) {
                // Every event schedules those that follow from it.
            }
        } finally {
            run.state().limit().release();
        }
    }

    /** An event of the arrival stage, so that its customer enters at once and takes the work that is set out for it. */
    private static final class Door extends Event {
        private final Kernel kernel;
        private final ServiceCentre centre;
        private final Script script;
        private Job due = new Job(0, 0, 0, 0);

        Door(Kernel kernel, ServiceCentre centre, Script script) {
            super(kernel, Stage.ARRIVAL);
            this.kernel = kernel;
            this.centre = centre;
            this.script = script;
            centre.prescribe(() -> due.work(), () -> due.patience());
        }

        void awaitNext() {
            Job next = script.next();
            if (next != null) {
                due = next;
                scheduleAt(Math.max(next.arrival(), kernel.now()));
            }
        }

        @Override
        protected void fire() {
            if (script.comes(centre.present())) {
                centre.arrive(due.classIndex(), null);
            }
            awaitNext();
        }
    }
}
