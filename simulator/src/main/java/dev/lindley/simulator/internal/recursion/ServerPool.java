package dev.lindley.simulator.internal.recursion;

import dev.lindley.model.Station;

/** Servers that take customers in order of arrival. They remember only when each is next free. */
sealed interface ServerPool permits ServerPool.Single, ServerPool.Infinite, ServerTournament {
    /** Fills in the starts, waits, ends and totals of the customers who are being worked on. */
    void serve(CustomerBlock block);

    static ServerPool of(Station station) {
        if (!station.canWait()) {
            return new Infinite();
        }
        return station.servers() == 1 ? new Single() : new ServerTournament(station.servers());
    }

    /** Lindley's recursion: a customer starts on arrival or when the one before ends, whichever is later. */
    final class Single implements ServerPool {
        private double free;

        @Override
        public void serve(CustomerBlock block) {
            double end = free;
            double totalWait = 0;
            double totalWork = 0;
            for (int i = block.from; i < block.to; i++) {
                double arrival = block.arrivals[i];
                double start = end > arrival ? end : arrival;
                end = start + block.works[i];
                block.starts[i] = start;
                block.waits[i] = start - arrival;
                block.ends[i] = end;
                totalWait += start - arrival;
                totalWork += block.works[i];
            }
            free = end;
            block.totalWait = totalWait;
            block.totalWork = totalWork;
        }
    }

    /** Everyone starts on arrival, so the waits stay zero. */
    final class Infinite implements ServerPool {
        @Override
        public void serve(CustomerBlock block) {
            double totalWork = 0;
            for (int i = block.from; i < block.to; i++) {
                block.starts[i] = block.arrivals[i];
                block.ends[i] = block.arrivals[i] + block.works[i];
                totalWork += block.works[i];
            }
            block.totalWork = totalWork;
        }
    }
}
