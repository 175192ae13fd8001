package dev.lindley.simulator.internal.recursion;

import dev.lindley.model.Metric;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.Ledger;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.internal.measures.StationStatistics;
import dev.lindley.simulator.internal.parts.StreamNames;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.internal.CustomerLimit;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.rng.RandomStream;

/**
 * A plain first-come-first-served station without an event list. A customer starts at its arrival or when a server is
 * free, whichever is later (the recursions of Lindley, and of Kiefer and Wolfowitz). That is the sample path itself, not
 * queueing theory: from the same streams it gives the event kernel's trace.
 */
public final class Recursion implements Engine {
    private static final Set<Feature> COVERED = EnumSet.of(
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.MARKOVIAN_ARRIVALS,
            Feature.MARKOV_RENEWAL_ARRIVALS);

    /** Not a power of two: arrays a multiple of 4 KiB apart make the processor mistake their loads for earlier stores. */
    private static final int FIRST_BLOCK = 35;

    private static final int LONG_BLOCK = 1024;

    private final TimeAxis axis;
    private final Sampler gaps;
    private final Sampler works;
    private final ServerPool servers;
    private final PendingDepartures departures;
    private final StationStatistics statistics;
    private final Ledger ledger;
    private final BlockRecorder recorder;
    private final boolean needsPath;
    private final CustomerLimit limit = new CustomerLimit();
    private final @Nullable TraceSink sink;
    private CustomerBlock block = new CustomerBlock(FIRST_BLOCK);

    /** In ticks. */
    private double lastArrivalDrawn;

    private double now;
    private long customers;
    private long flushedCustomers;
    private double flushedAt;
    /** The time that the customers so far spend present after the last flush. */
    private double presence;

    private Recursion(
            Station station,
            TimeAxis axis,
            Function<String, RandomStream> streams,
            Needs needs,
            @Nullable TraceSink sink) {
        this.axis = axis;
        this.sink = sink;
        StreamNames names = StreamNames.LONE_STATION;
        ledger = new Ledger(needs.draws());
        recorder = new BlockRecorder(station, ledger);
        String arrivals = names.arrivals(station.customers());
        // A process with phases records its own draws, as it makes them.
        Tap tap = station.arrivals().gaps().isPresent() ? Tap.NONE : ledger.tap(arrivals, List.of());
        gaps = Sampler.gaps(station.arrivals(), streams.apply(arrivals), tap, phases -> {});
        ledger.close();
        works = Sampler.of(station.service(), streams.apply(names.service(station.customers())));
        servers = ServerPool.of(station);
        departures = new PendingDepartures(station.servers() == 1);
        statistics = new StationStatistics(station, "", needs, Timekeeping.PLAIN);
        needsPath = statistics.needsPath();
    }

    /** The recursion for a station, if it covers all its features and can keep its ties exact. */
    public static Optional<Engine> of(
            Station station, Function<String, RandomStream> streams, Needs needs, @Nullable TraceSink sink) {
        boolean fewServers = station.servers() <= ServerTournament.MOST_SERVERS || !station.canWait();
        // Gaps are drawn a block ahead, when the states that a phase's draws should be recorded with are not yet known.
        boolean needsEachPhase =
                needs.draws().hasStates() && station.arrivals().gaps().isEmpty();
        if (!fewServers || needsEachPhase || !COVERED.containsAll(Features.of(station))) {
            return Optional.empty();
        }
        return TimeAxis.of(station).map(axis -> new Recursion(station, axis, streams, needs, sink));
    }

    @Override
    public void advance(long target, double time) {
        double lastTick = axis.lastTickBy(time);
        boolean timeIsUp = false;
        while (customers < target && !timeIsUp) {
            takeNext(target - customers);
            double reached = block.arrivals[block.to - 1];
            timeIsUp = reached > lastTick;
            while (block.to > block.from && block.arrivals[block.to - 1] > lastTick) {
                block.to--;
            }
            now = Math.max(now, timeIsUp ? Math.max(time, axis.timeOf(lastTick)) : axis.timeOf(reached));
            servers.serve(block);
            axis.toTime(block);
            recorder.record(block);
            if (timeIsUp) {
                recorder.recordGapAfter(block);
            }
            measure();
            trace();
            customers += block.count();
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
        flush(List.of());
        ledger.startMeasuring();
    }

    @Override
    public Summary flush() {
        return flush(ledger.flush());
    }

    private Summary flush(List<Drawn> draws) {
        double elapsed = now - flushedAt;
        Map<Metric, Sample> samples = new LinkedHashMap<>();
        if (needsPath) {
            statistics.flushPath(now, samples);
        } else {
            double later = departures.remaining(now);
            samples.put(Metric.L, Sample.ratio(presence - later, elapsed, Scale.COUNT));
            presence = later;
        }
        statistics.flushRates(now, elapsed, samples);
        statistics.flushCustomers(false, samples);
        Summary summary = new Summary(customers - flushedCustomers, elapsed, samples, draws);
        flushedCustomers = customers;
        flushedAt = now;
        return summary;
    }

    /** Each customer's whole stay is known on arrival, so nothing is left to wait for. */
    @Override
    public Summary drain(boolean keepArriving) {
        limit.release();
        return Summary.EMPTY;
    }

    /** Moves on to at least one and at most {@code most} further customers. */
    private void takeNext(long most) {
        if (block.to == block.length()) {
            draw();
        }
        block.from = block.to;
        block.to += (int) Math.min(most, block.length() - block.from);
    }

    private void draw() {
        // Blocks start small for short runs, and outgrow the number present so that scanning those stays cheap.
        if (block.length() < Math.max(LONG_BLOCK, departures.size())) {
            block = new CustomerBlock(2 * block.length());
        }
        double[] arrivals = block.arrivals;
        gaps.fill(arrivals, arrivals.length);
        recorder.keepGaps(block);
        works.fill(block.works, arrivals.length);
        axis.toTicks(arrivals, block.works);
        double time = lastArrivalDrawn;
        for (int i = 0; i < arrivals.length; i++) {
            time += arrivals[i];
            arrivals[i] = time;
        }
        lastArrivalDrawn = time;
        block.to = 0;
    }

    private void measure() {
        if (block.count() > 0) {
            statistics.served(block);
        }
        presence += block.totalWait + block.totalWork;
        int completions = departures.advance(block, now, needsPath ? statistics.number() : null);
        statistics.countArrivals(block.count());
        statistics.countCompletions(completions);
        limit.add(block.count() - completions);
    }

    private void trace() {
        for (int i = block.from; sink != null && i < block.to; i++) {
            long customer = customers + i - block.from + 1;
            sink.visit(customer, "", "", block.arrivals[i], block.starts[i], block.ends[i], Outcome.SERVED);
        }
    }
}
