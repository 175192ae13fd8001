package dev.lindley.analytic.internal.control;

import dev.lindley.model.Station;

/** The states (number present, level) of a controlled station, and how the level answers a change in the number. */
final class ControlLevels {
    final int top;
    final double arrivalRate;
    private final Station station;

    ControlLevels(Station station) {
        this.station = station;
        top = station.control().size();
        arrivalRate = station.arrivals().poissonRate().orElseThrow();
    }

    /** The fewest customers with which a level holds. */
    int least(int level) {
        return level == 0 ? 0 : station.control().get(level - 1).below();
    }

    /** The most customers with which a level holds; the room, at the top. */
    int most(int level) {
        return level == top ? station.capacity() : station.control().get(level).above();
    }

    /** The rate of one server. */
    double speed(int level) {
        return 1 / station.meanServiceAt(level);
    }

    double deaths(int present, int level) {
        return Math.min(present, station.servers()) * speed(level);
    }

    int afterArrival(int present, int level) {
        return present == most(level) && level < top ? level + 1 : level;
    }

    int afterDeparture(int present, int level) {
        int next = level;
        while (present - 1 < least(next)) {
            next--;
        }
        return next;
    }
}
