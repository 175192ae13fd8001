package dev.lindley.simulator.internal.parts;

import dev.lindley.model.Level;
import dev.lindley.model.Station;
import java.util.List;
import java.util.stream.IntStream;

/** Hysteretic control of the servers' speed. */
final class SpeedControl {
    private final Servers servers;
    private final StationListener listener;
    private final int[] riseAbove;
    private final int[] fallBelow;
    private final double[] paces;
    private int level;
    private double since;

    SpeedControl(Station station, Servers servers, StationListener listener) {
        this.servers = servers;
        this.listener = listener;
        List<Level> levels = station.control();
        riseAbove = IntStream.concat(levels.stream().mapToInt(Level::above), IntStream.of(Integer.MAX_VALUE))
                .toArray();
        fallBelow = IntStream.concat(IntStream.of(0), levels.stream().mapToInt(Level::below))
                .toArray();
        double normalMean = station.service().mean();
        paces = IntStream.rangeClosed(0, levels.size())
                .mapToDouble(k -> station.meanServiceAt(k) / normalMean)
                .toArray();
    }

    /** When the present level was entered. */
    double since() {
        return since;
    }

    int level() {
        return level;
    }

    /** Reacts to a number present that has changed by one. */
    void update(int present, double now) {
        int next = present > riseAbove[level] ? level + 1 : level;
        while (present < fallBelow[next]) {
            next--;
        }
        if (next != level) {
            level = next;
            since = now;
            listener.levelChanged(level);
            servers.setPace(paces[level]);
        }
    }
}
