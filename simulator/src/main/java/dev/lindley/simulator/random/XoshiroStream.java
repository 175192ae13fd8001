package dev.lindley.simulator.random;

import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import umontreal.ssj.rng.RandomStream;

/** Commons RNG's xoshiro256++ as an SSJ stream. Substreams lie 2^128 steps apart. */
final class XoshiroStream implements RandomStream {
    final XoShiRo256PlusPlus bits;
    private final RandomProviderState start;
    private RandomProviderState substream;

    XoshiroStream(long[] seed) {
        bits = new XoShiRo256PlusPlus(seed);
        start = bits.saveState();
        substream = start;
    }

    /** The midpoint of one of 2^52 equal cells, so never 0 or 1. */
    @Override
    public double nextDouble() {
        return ((double) (bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    @Override
    public int nextInt(int least, int most) {
        return (int) bits.nextLong(least, most + 1L);
    }

    @Override
    public void nextArrayOfDouble(double[] into, int from, int count) {
        for (int i = from; i < from + count; i++) {
            into[i] = nextDouble();
        }
    }

    @Override
    public void nextArrayOfInt(int least, int most, int[] into, int from, int count) {
        for (int i = from; i < from + count; i++) {
            into[i] = nextInt(least, most);
        }
    }

    @Override
    public void resetStartStream() {
        substream = start;
        resetStartSubstream();
    }

    @Override
    public void resetStartSubstream() {
        bits.restoreState(substream);
    }

    @Override
    public void resetNextSubstream() {
        resetStartSubstream();
        bits.jump();
        substream = bits.saveState();
    }
}
