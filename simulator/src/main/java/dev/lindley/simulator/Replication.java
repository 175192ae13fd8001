package dev.lindley.simulator;

import dev.lindley.model.BadInputException;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.internal.Summary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan of one replication. Running it is a pure function of the index.
 *
 * @param customers how many are measured, unless the horizon comes first
 * @param batches into how many equal parts the window is cut: a power of two
 */
record Replication(Setup setup, long customers, double horizon, int batches) implements Serializable {
    private static final long CHUNK = 1 << 18;
    /** A long run keeps at least this many batches as it goes, so that it has intervals whenever it is interrupted. */
    private static final int RUNNING_BATCHES = 16;

    List<Summary> run(long index, Monitor monitor, @Nullable TraceSink sink) {
        if (monitor.isCancelled()) {
            return List.of();
        }
        Engine engine = setup.subject().engine(setup.streams().of(index), setup.needs(), monitor, sink);
        if (!advance(engine, setup.warmup().customers(), horizon, monitor)) {
            return List.of();
        }
        if (engine.now() >= horizon) {
            throw new BadInputException("warmup", "lasts beyond the horizon");
        }
        engine.startMeasuring();
        List<Summary> done = measure(engine, monitor);
        boolean whole = !monitor.isCancelled();
        // In an overloaded line, later arrivals could keep the measured customers waiting for ever.
        Summary late = engine.drain(!setup.overloaded());
        done.set(done.size() - 1, done.get(done.size() - 1).plus(late));
        while (whole && done.size() > batches) {
            done = Summary.inPairs(done);
        }
        return done;
    }

    /** The window in equal parts: a power of two of them, unless it is cancelled. */
    private List<Summary> measure(Engine engine, Monitor monitor) {
        long first = engine.customers();
        double start = engine.now();
        boolean byTime = Double.isFinite(horizon);
        long parts = byTime ? batches : Math.max(batches, Long.highestOneBit(customers / CHUNK));
        List<Summary> done = new ArrayList<>();
        boolean going = true;
        while (going && done.size() < parts) {
            double share = (done.size() + 1.0) / (double) parts;
            going = byTime
                    ? advance(engine, Long.MAX_VALUE, timeAt(share, start), monitor)
                    : advance(engine, first + Math.round(share * (double) customers), horizon, monitor);
            done.add(engine.flush());
            if (done.size() == 2 * Math.max(batches, RUNNING_BATCHES)) {
                done = Summary.inPairs(done);
                parts /= 2;
            }
        }
        return done;
    }

    /** The last part ends at the horizon itself, whatever the rounding. */
    private double timeAt(double share, double start) {
        return share == 1 ? horizon : start + share * (horizon - start);
    }

    /** Returns false if it was cancelled on the way. */
    static boolean advance(Engine engine, long customers, double time, Monitor monitor) {
        while (engine.customers() < customers && engine.now() < time && !monitor.isCancelled()) {
            long before = engine.customers();
            engine.advance(Math.min(customers, before + CHUNK), time);
            monitor.advance(engine.customers() - before);
        }
        return !monitor.isCancelled();
    }
}
