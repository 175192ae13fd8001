package dev.lindley.simulator.internal.recursion;

/**
 * When each server is next free, as a tournament tree of losers. Replacing the earliest takes log₂ c steps without a
 * branch: non-negative doubles compare as their bits do, and the sign of a difference makes a mask.
 */
final class ServerTournament implements ServerPool {
    static final int MOST_SERVERS = 1 << 20;

    private final int leaves;
    private final long[] losers;
    private final int[] losingServers;
    private long earliest;
    private int earliestServer;

    ServerTournament(int servers) {
        leaves = Integer.highestOneBit(2 * servers - 1);
        losers = new long[leaves];
        losingServers = new int[leaves];
        for (int node = 1; node < leaves; node++) {
            int leaf = 2 * node + 1;
            while (leaf < leaves) {
                leaf *= 2;
            }
            losingServers[node] = leaf - leaves;
            losers[node] = leaf - leaves < servers ? 0 : Long.MAX_VALUE;
        }
    }

    /** The Kiefer-Wolfowitz recursion: each customer takes the server that is free first. */
    @Override
    public void serve(CustomerBlock block) {
        long time = earliest;
        int server = earliestServer;
        double totalWait = 0;
        double totalWork = 0;
        for (int i = block.from; i < block.to; i++) {
            double arrival = block.arrivals[i];
            long late = time - Double.doubleToRawLongBits(arrival);
            double start = Double.longBitsToDouble(time - (late & (late >> 63)));
            double end = start + block.works[i];
            block.frees[i] = Double.longBitsToDouble(time);
            block.starts[i] = start;
            block.waits[i] = start - arrival;
            block.ends[i] = end;
            totalWait += start - arrival;
            totalWork += block.works[i];
            time = Double.doubleToRawLongBits(end);
            for (int node = (server + leaves) >> 1; node > 0; node >>= 1) {
                long lead = losers[node] - time;
                long beaten = lead >> 63;
                int swap = (losingServers[node] ^ server) & (int) beaten;
                time += lead & beaten;
                losers[node] -= lead & beaten;
                server ^= swap;
                losingServers[node] ^= swap;
            }
        }
        earliest = time;
        earliestServer = server;
        block.totalWait = totalWait;
        block.totalWork = totalWork;
    }
}
