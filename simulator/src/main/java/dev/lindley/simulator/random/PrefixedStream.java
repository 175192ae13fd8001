package dev.lindley.simulator.random;

import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.rng.RandomStreamBase;

/** Given uniforms first, then those of a stream. With no prefix it just hides the stream's type, which forces inversion. */
final class PrefixedStream extends RandomStreamBase {
    private final double[] prefix;
    private final RandomStream rest;
    private int used;

    PrefixedStream(double[] prefix, RandomStream rest) {
        this.prefix = prefix;
        this.rest = rest;
    }

    @Override
    protected double nextValue() {
        return used < prefix.length ? prefix[used++] : rest.nextDouble();
    }

    @Override
    public void resetStartStream() {
        used = 0;
        rest.resetStartStream();
    }

    @Override
    public void resetStartSubstream() {
        used = 0;
        rest.resetStartSubstream();
    }

    @Override
    public void resetNextSubstream() {
        used = prefix.length;
        rest.resetNextSubstream();
    }

    @Override
    public String toString() {
        return prefix.length + " given uniforms, then pseudo-random ones";
    }
}
