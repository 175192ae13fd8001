package dev.lindley.simulator.station;

/** Successive customers of a recursion, in parallel arrays; those from {@code from} to {@code to - 1} are being worked on. */
final class Block {
    final double[] arrivals;
    final double[] works;
    final double[] starts;
    final double[] waits;
    final double[] ends;
    private final double[] stays;
    int from;
    int to;
    /** How many have been drawn. */
    int drawn;

    double totalWait;
    double totalWork;

    Block(int length) {
        arrivals = new double[length];
        works = new double[length];
        starts = new double[length];
        waits = new double[length];
        ends = new double[length];
        stays = new double[length];
    }

    double[] stays() {
        for (int i = from; i < to; i++) {
            stays[i] = waits[i] + works[i];
        }
        return stays;
    }
}
