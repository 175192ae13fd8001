package dev.lindley.simulator.internal.recursion;

import dev.lindley.model.Station;
import dev.lindley.simulator.internal.draws.Ledger;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Recorder;
import dev.lindley.simulator.internal.draws.StateView;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.internal.parts.StreamNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records the gaps and the services of the customers who have just been served, each with the state before it: how long
 * until a server is free, and until the average one is. Both are negative for servers that stand idle.
 */
final class BlockRecorder {
    /** States are told in quarters of the time between two departures from a busy station. */
    private static final double STEPS = 4;

    private final boolean infinite;
    private final boolean single;
    private final double perServer;
    private final double perService;
    private final double load;
    private final @Nullable Recorder gaps;
    private final @Nullable Recorder works;

    private double lastArrival;
    private double untilFree;

    /** With infinitely many servers, the work that has come, less a share of it for each moment since. */
    private double backlog;

    /** Whether the next gap is recorded already, as the one that reached past the end of the time. */
    private boolean gapAhead;

    BlockRecorder(Station station, Ledger ledger) {
        infinite = !station.canWait();
        single = station.servers() == 1;
        perServer = infinite ? 1 : 1.0 / station.servers();
        // The mean of a large empirical law takes longer than a short run, and only the states need it.
        perService = ledger.wantsStates() ? 1 / station.service().mean() : 1;
        load = ledger.wantsStates() ? station.customers().offeredRate().orElse(0) / perService : 0;
        double scale = STEPS * perService / perServer;
        StateView first = StateView.computedBy(() -> scale * untilFree);
        StateView average = StateView.computedBy(() -> scale * backlog - STEPS * (infinite ? load : 0));
        List<StateView> views = infinite ? List.of(average) : single ? List.of(first) : List.of(average, first);
        StreamNames names = StreamNames.LONE_STATION;
        Tap arrivals = ledger.tap(names.arrivals(station.customers()), views);
        gaps = station.arrivals()
                .gaps()
                .map(law -> arrivals.recorder(Origin.Role.GAP, law))
                .orElse(null);
        works = ledger.tap(names.service(station.customers()), views).recorder(Origin.Role.SERVICE, station.service());
    }

    /** For a block whose arrivals still hold the gaps that have just been drawn. */
    void keepGaps(CustomerBlock block) {
        if (gaps != null) {
            System.arraycopy(block.arrivals, 0, block.gaps, 0, block.length());
        }
    }

    void record(CustomerBlock block) {
        if (gaps == null && works == null) {
            return;
        }
        for (int i = block.from; i < block.to; i++) {
            double gap = block.arrivals[i] - lastArrival;
            if (!single) {
                untilFree = block.frees[i] - lastArrival;
            }
            if (gaps != null && !gapAhead) {
                gaps.record(block.gaps[i]);
            }
            gapAhead = false;
            lastArrival = block.arrivals[i];
            untilFree -= gap;
            backlog = infinite ? backlog / (1 + gap * perService) : backlog - gap;
            if (works != null) {
                works.record(block.works[i]);
            }
            backlog += infinite ? block.works[i] : (block.ends[i] - lastArrival - untilFree) * perServer;
            untilFree = block.ends[i] - lastArrival;
        }
    }

    /** The gap that reaches past the end counts too: to leave it out would favour short ones, and bias every sum. */
    void recordGapAfter(CustomerBlock block) {
        if (gaps != null && !gapAhead) {
            // With several servers the last customer's end stands in for the state. Any function of the past will do.
            gaps.record(block.gaps[block.to]);
        }
        gapAhead = true;
    }
}
