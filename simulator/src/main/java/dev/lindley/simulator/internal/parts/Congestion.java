package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Balking;
import dev.lindley.model.Level;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.internal.Regime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A crowd that a station may take long to clear, because the crowd itself slows the service or draws more customers in.
 * Without such feedback a longer line only drains faster, and pilot runs from empty are not misled.
 *
 * @param crowd the number present at which it sets in
 */
record Congestion(String name, ServiceCentre centre, int crowd) implements Regime {
    /** Gathering a larger crowd would take too much memory. */
    private static final int LARGEST = 100_000;

    /** At a load of 0.9, a crowd drains while nine times as many arrive. */
    static final double DRAIN = 8;

    static List<Regime> allAt(ServiceCentre centre) {
        Station station = centre.station();
        String scope = centre.streams().scope();
        String place = scope.isEmpty() ? "" : " at '" + scope + "'";
        List<Congestion> found = new ArrayList<>();
        double fastest = station.meanServiceAt(0);
        for (int k = 1; k <= station.control().size(); k++) {
            Level level = station.control().get(k - 1);
            if (level.mean() > fastest) {
                found.add(new Congestion("the slow level " + k + place, centre, level.above() + 1));
            }
            fastest = Math.min(fastest, level.mean());
        }
        if (station.canWait()) {
            station.classes()
                    .forEach(c -> lastRise(c.balking())
                            .ifPresent(waiting -> found.add(new Congestion(
                                    "the long line that draws "
                                            + (c.name().isEmpty() ? "customers" : "class '" + c.name() + "'") + " in"
                                            + place,
                                    centre,
                                    station.servers() + waiting))));
        }
        return found.stream()
                .filter(congestion -> congestion.crowd <= Math.min(LARGEST, station.room()))
                .<Regime>map(congestion -> congestion)
                .toList();
    }

    /** The longest line that is joined more readily than the one before it. */
    private static OptionalInt lastRise(Balking balking) {
        return IntStream.range(1, balking.join().size())
                .filter(waiting -> balking.joining(waiting) > balking.joining(waiting - 1))
                .max();
    }

    @Override
    public double briefEpisode() {
        return DRAIN * crowd;
    }

    @Override
    public void enter() {
        centre.gather(crowd);
    }

    @Override
    public boolean isEntering() {
        return centre.isGathering();
    }

    @Override
    public int mode() {
        return centre.level();
    }

    @Override
    public long backlog() {
        return centre.present();
    }
}
