package dev.lindley.analytic.estimation;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Level;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.PriorityQueue;

/** Follows the number present, and with it the level of control, through a trace in order of arrival. */
final class Occupancy {
    private final Station station;
    private final double from;
    private final boolean refusalsLogged;
    private final PriorityQueue<Double> completions = new PriorityQueue<>();
    private final PriorityQueue<Double> abandonments = new PriorityQueue<>();
    private final double[] served;
    private final double[] busy;
    private double now;
    private double sourceTime;
    private int present;
    /** A first state between the thresholds does not tell the level. Until these bounds meet, nothing is counted by level. */
    private int lowest;

    private int highest;

    Occupancy(Station station, double from, boolean refusalsLogged) {
        this.station = station;
        this.from = from;
        this.refusalsLogged = refusalsLogged;
        now = from;
        highest = station.control().size();
        served = new double[highest + 1];
        busy = new double[highest + 1];
    }

    void arrive(double arrival, double end, Outcome outcome) {
        if (arrival > from) {
            advance(arrival);
        }
        if (outcome.isAdmitted() && end > from) {
            (outcome == Outcome.ABANDONED ? abandonments : completions).add(end);
            if (++present > station.room() && end > arrival) {
                throw new BadInputException(present + " customers are present at time " + Text.number(arrival, 12)
                        + ", but the model has room for " + station.room());
            }
        }
    }

    void advance(double time) {
        while (true) {
            boolean completion = abandonments.isEmpty()
                    || (!completions.isEmpty() && completions.element() <= abandonments.element());
            PriorityQueue<Double> next = completion ? completions : abandonments;
            if (next.isEmpty() || next.element() > time) {
                break;
            }
            elapse(next.remove());
            if (completion && lowest == highest) {
                served[lowest]++;
            }
            present--;
        }
        elapse(time);
    }

    /** T: idle sources times time, leaving out the time full if the refused were not logged. */
    double sourceTime() {
        return sourceTime;
    }

    Exposure.Rate service(int level) {
        return new Exposure.Rate(served[level], busy[level]);
    }

    private void elapse(double time) {
        lowest = settle(lowest);
        highest = settle(highest);
        double elapsed = Math.max(0, time - now);
        if (refusalsLogged || present < station.capacity()) {
            sourceTime += elapsed * (station.population() == Station.UNLIMITED ? 1 : station.population() - present);
        }
        if (lowest == highest) {
            busy[lowest] += elapsed * Math.min(present, station.servers());
        }
        now += elapsed;
    }

    private int settle(int level) {
        List<Level> control = station.control();
        while (level < control.size() && present > control.get(level).above()) {
            level++;
        }
        while (level > 0 && present < control.get(level - 1).below()) {
            level--;
        }
        return level;
    }
}
