package dev.lindley.simulator.station;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.P_EMPTY;
import static dev.lindley.model.Metric.P_FULL;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;

import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/**
 * A plain first-come-first-served station without an event list. A customer starts at its arrival or when a server is
 * free, whichever is later (the recursions of Lindley, and of Kiefer and Wolfowitz). That is the sample path itself, not
 * queueing theory: from the same streams it gives the event kernel's trace.
 */
final class Recursion implements Engine {
    private static final int BLOCK = 1024;

    private final Station station;
    private final Sampler gaps;
    private final Sampler works;
    private final @Nullable FreeTimes freeTimes;
    private final Departures departures = new Departures();
    private final StationStatistics statistics;
    private final @Nullable TraceSink sink;
    /** Whether the number present must be followed event by event, or its integral is enough. */
    private final boolean needsPath;

    private final boolean needsEachStay;
    /** Not a power of two: arrays a multiple of 4 KiB apart make the processor mistake their loads for earlier stores. */
    private Block block = new Block(35);

    private double lastDrawn;
    private double free;
    private double now;
    private long customers;
    private long flushedCustomers;
    private double flushedAt;
    /** The time that the customers so far spend present after the last flush. */
    private double presence;

    Recursion(Station station, Function<String, RandomStream> streams, Needs needs, @Nullable TraceSink sink) {
        this.station = station;
        this.sink = sink;
        gaps = Sampler.gaps(station.arrivals(), streams.apply("arrivals"));
        works = Sampler.of(station.service(), streams.apply("service"));
        freeTimes = station.servers() > 1 && station.canWait() ? new FreeTimes(station.servers()) : null;
        statistics = new StationStatistics(station, "", needs);
        needsPath = needs.spreads().contains(L)
                || Stream.of(LQ, UTILIZATION, P_EMPTY, P_FULL, L_ARRIVAL).anyMatch(needs::wants);
        needsEachStay = needs.spreads().contains(W);
    }

    static boolean appliesTo(Station station) {
        return station.discipline() == Discipline.Standard.FCFS
                && station.room() == Station.UNLIMITED
                && !station.hasClasses()
                && station.control().isEmpty()
                && station.customers().isPatient()
                && station.customers().batch().isSingle()
                && (station.servers() <= 1 << 20 || !station.canWait())
                && !(station.arrivals() instanceof Overflow)
                && !Sources.isInexactLattice(station.arrivals());
    }

    @Override
    public void advance(long target, double time) {
        while (customers < target && now < time) {
            if (block.to == block.drawn) {
                draw();
            }
            block.from = block.to;
            block.to = (int) Math.min(block.drawn, block.from + Math.min(target - customers, block.drawn));
            now = Math.min(time, block.arrivals[block.to - 1]);
            while (block.to > block.from && block.arrivals[block.to - 1] > time) {
                block.to--;
            }
            process();
        }
    }

    @Override
    public long customers() {
        return customers;
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public void startMeasuring() {
        flush();
    }

    @Override
    public Summary flush() {
        double elapsed = now - flushedAt;
        Map<Metric, Sample> samples = new LinkedHashMap<>();
        if (needsPath) {
            statistics.flushWindow(now, elapsed, samples);
        } else {
            double later = departures.remaining(now);
            samples.put(L, Sample.ratio(presence - later, elapsed, Scale.COUNT));
            presence = later;
            statistics.flushRates(now, elapsed, samples);
        }
        statistics.customers.flush(false, samples);
        Summary summary = new Summary(customers - flushedCustomers, elapsed, samples);
        flushedCustomers = customers;
        flushedAt = now;
        return summary;
    }

    /** Each customer's whole stay is known on arrival, so nothing is left to wait for. */
    @Override
    public Summary drain(boolean keepArriving) {
        return Summary.EMPTY;
    }

    private void draw() {
        // Blocks start small for short runs, and outgrow the number present so that scanning those stays cheap.
        if (block.arrivals.length < Math.max(BLOCK, departures.size())) {
            block = new Block(2 * block.arrivals.length);
        }
        int count = block.arrivals.length;
        gaps.fill(block.arrivals, count);
        works.fill(block.works, count);
        double[] arrivals = block.arrivals;
        double time = lastDrawn;
        for (int i = 0; i < count; i++) {
            time += arrivals[i];
            arrivals[i] = time;
        }
        lastDrawn = time;
        block.to = 0;
        block.drawn = count;
    }

    private void process() {
        boolean single = station.servers() == 1;
        if (single) {
            serveInTurn();
        } else if (freeTimes != null) {
            freeTimes.serve(block);
        } else {
            serveAtOnce();
        }
        if (block.to > block.from) {
            statistics.customers.served(block, needsEachStay);
        }
        presence += block.totalWait + block.totalWork;
        statistics.arrivals += block.to - block.from;
        statistics.completions += departures.advance(block, now, single, needsPath);
        if (needsPath) {
            departures.trace(block, now, single, statistics);
        }
        if (departures.size() > MOST_PRESENT) {
            throw Engine.tooCrowded();
        }
        for (int i = block.from; sink != null && i < block.to; i++) {

            sink.visit(
                    customers + i - block.from + 1,
                    "",
                    "",
                    block.arrivals[i],
                    station.canWait() ? block.starts[i] : block.arrivals[i],
                    block.ends[i],
                    Outcome.SERVED);
        }
        customers += block.to - block.from;
    }

    private void serveInTurn() {
        Block b = block;
        double end = free;
        double totalWait = 0;
        double totalWork = 0;
        for (int i = b.from; i < b.to; i++) {
            double arrival = b.arrivals[i];
            double start = end > arrival ? end : arrival;
            end = start + b.works[i];
            b.starts[i] = start;
            b.waits[i] = start - arrival;
            b.ends[i] = end;
            totalWait += start - arrival;
            totalWork += b.works[i];
        }
        free = end;
        b.totalWait = totalWait;
        b.totalWork = totalWork;
    }

    private void serveAtOnce() {
        Block b = block;
        double totalWork = 0;
        for (int i = b.from; i < b.to; i++) {
            b.ends[i] = b.arrivals[i] + b.works[i];
            totalWork += b.works[i];
        }
        b.totalWork = totalWork;
    }
}
