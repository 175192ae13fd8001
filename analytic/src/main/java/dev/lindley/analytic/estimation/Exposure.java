package dev.lindley.analytic.estimation;

import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sufficient statistics of a trace, gathered as it streams past: for each rate, the events and the time at risk.
 * For births at λg(N) and deaths at μr(N) those times are T = ∫g(N)dt and τ = ∫r(N)dt.
 */
public final class Exposure implements TraceSink {
    /** Events in a time at risk; their quotient is the conditional estimate of the rate. */
    public record Rate(double events, double time) {
        public Rate plus(Rate other) {
            return new Rate(events + other.events, time + other.time);
        }

        public double estimate() {
            return events / time;
        }

        boolean exists() {
            return events > 0 && time > 0;
        }
    }

    private final Station station;
    private final boolean batched;
    private final double from;
    private final double until;
    private final @Nullable Occupancy occupancy;
    private double lastArrival = Double.NEGATIVE_INFINITY;
    private double customers;
    private double instants;
    private double completions;
    private double serviceTime;
    private double abandonments;
    private double waitingTime;

    /** For a whole run, from empty at time zero to its last arrival, with refused customers included. */
    public Exposure(Station station) {
        this(station, 0, Double.POSITIVE_INFINITY, true, false);
    }

    /** @param checked whether to refuse a trace with more present than the station can hold */
    Exposure(Station station, double from, double until, boolean refusalsLogged, boolean checked) {
        this.station = station;
        this.from = from;
        this.until = until;
        batched = !station.customers().batch().isSingle();
        boolean needed = station.population() != Station.UNLIMITED
                || !station.control().isEmpty()
                || (checked && station.capacity() != Station.UNLIMITED);
        occupancy = needed ? new Occupancy(station, from, refusalsLogged) : null;
    }

    @Override
    public void visit(double arrival, double start, double end, Outcome outcome) {
        if (arrival > from) {
            customers++;
            if (!batched || arrival > lastArrival) {
                instants++;
            }
        }
        lastArrival = arrival;
        if (occupancy != null) {
            occupancy.arrive(arrival, end, outcome);
        }
        double left = end < until ? end : until;
        boolean started = !Double.isNaN(start);
        if (started) {
            serviceTime += overlap(start, left);
        }
        waitingTime += overlap(arrival, started ? start : left);
        if (end > from) {
            if (outcome == Outcome.SERVED) {
                completions++;
            } else if (outcome == Outcome.ABANDONED) {
                abandonments++;
            }
        }
    }

    /** The statistics of each rate, up to the last arrival. */
    public Map<Parameter, Rate> rates() {
        return rates(lastArrival);
    }

    Map<Parameter, Rate> rates(double closing) {
        Map<Parameter, Rate> rates = new LinkedHashMap<>();
        if (occupancy != null) {
            occupancy.advance(closing);
        }
        rates.put(
                Parameter.ARRIVAL_RATE,
                new Rate(instants, occupancy == null ? closing - from : occupancy.sourceTime()));
        rates.put(Parameter.SERVICE_RATE, new Rate(completions, serviceTime));
        if (occupancy != null && !station.control().isEmpty()) {
            // A log that follows its last customers out shows their services too.
            occupancy.advance(Double.isFinite(until) ? until : closing);
            for (int level = 0; level <= station.control().size(); level++) {
                rates.put(Parameter.serviceRate(level), occupancy.service(level));
            }
        }
        if (station.customers().patience() != null) {
            rates.put(Parameter.PATIENCE_RATE, new Rate(abandonments, waitingTime));
        }
        return rates;
    }

    /** The arrivals after the start, each member of a batch counted. */
    double customers() {
        return customers;
    }

    private double overlap(double begin, double end) {
        return end > from ? end - Math.max(begin, from) : 0;
    }
}
