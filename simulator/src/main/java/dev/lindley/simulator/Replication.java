package dev.lindley.simulator;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Model;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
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
record Replication(Subject subject, Needs needs, long warmup, long customers, double horizon, int batches)
        implements Serializable {
    private static final long CHUNK = 1 << 18;
    /** A long run keeps at least this many batches as it goes, so that it has intervals whenever it is interrupted. */
    private static final int RUNNING_BATCHES = 16;

    List<Summary> run(long index, Monitor monitor, @Nullable TraceSink sink) {
        if (monitor.isCancelled()) {
            return List.of();
        }
        Engine engine = subject.engine(index, needs, monitor, sink);
        if (!advance(engine, warmup, horizon, monitor)) {
            return List.of();
        }
        if (engine.now() >= horizon) {
            throw new BadInputException("warmup", "lasts beyond the horizon");
        }
        engine.startMeasuring();
        long first = engine.customers();
        double start = engine.now();
        boolean byTime = Double.isFinite(horizon);
        long parts = byTime ? batches : Math.max(batches, Long.highestOneBit(customers / CHUNK));
        int most = Math.max(batches, RUNNING_BATCHES);
        List<Summary> done = new ArrayList<>();
        boolean whole = true;
        while (whole && done.size() < parts) {
            double share = (done.size() + 1.0) / (double) parts;
            whole = byTime
                    ? advance(engine, Long.MAX_VALUE, share == 1 ? horizon : start + share * (horizon - start), monitor)
                    : advance(engine, first + Math.round(share * (double) customers), horizon, monitor);
            done.add(engine.flush());
            if (done.size() == 2 * most) {
                done = pairs(done);
                parts /= 2;
            }
        }
        Model model = subject.model();
        done.set(
                done.size() - 1,
                done.get(done.size() - 1)
                        .plus(engine.drain(
                                !byTime || model == null || model.instability().isEmpty())));
        while (whole && done.size() > batches) {
            done = pairs(done);
        }
        return done;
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

    static List<Summary> pairs(List<Summary> batches) {
        List<Summary> merged = new ArrayList<>();
        for (int i = 0; i < batches.size(); i += 2) {
            merged.add(batches.get(i).plus(batches.get(i + 1)));
        }
        return merged;
    }
}
