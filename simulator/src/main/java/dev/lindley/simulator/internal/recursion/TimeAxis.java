package dev.lindley.simulator.internal.recursion;

import dev.lindley.model.Law;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Models;
import dev.lindley.simulator.internal.ties.Atoms;
import java.util.List;
import java.util.Optional;

/** The unit in which the recursion adds and compares times, called a tick. */
interface TimeAxis {
    /** The model's own unit, where arrivals have a density and so meet nothing else. */
    TimeAxis CONTINUOUS = new TimeAxis() {
        @Override
        public void toTicks(double[] gaps, double[] works) {}

        @Override
        public void toTime(CustomerBlock block) {}

        @Override
        public double lastTickBy(double time) {
            return time;
        }

        @Override
        public double timeOf(double ticks) {
            return ticks;
        }
    };

    /** An axis on which the station's ties are exact; empty if there is none. */
    static Optional<TimeAxis> of(Station station) {
        List<Law> gaps = Models.gapLaws(station.arrivals());
        return gaps.stream().anyMatch(Atoms::arePossibleIn)
                ? Lattice.of(gaps, station.service())
                : Optional.of(CONTINUOUS);
    }

    /** Converts durations that have just been drawn. */
    void toTicks(double[] gaps, double[] works);

    /** Converts the customers who have just been served back to the model's unit. */
    void toTime(CustomerBlock block);

    /** The latest arrival, in ticks, that is not after {@code time}. */
    double lastTickBy(double time);

    double timeOf(double ticks);
}
