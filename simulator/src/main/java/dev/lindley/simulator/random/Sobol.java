package dev.lindley.simulator.random;

import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.hups.DigitalNet;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.rng.RandomStream;

/** See {@link Generator#sobol(int)}. Gaps take the even coordinates and services the odd ones. */
final class Sobol implements Generator {
    /** SSJ's built-in direction numbers reach 360 dimensions. */
    private static final int CUSTOMERS = 180;

    private final int log2Points;
    private transient @Nullable Scrambled latest;

    private record Scrambled(long seed, long index, DigitalNet net) {}

    Sobol(int log2Points) {
        Require.between("log2Points", log2Points, 1, 20);
        this.log2Points = log2Points;
    }

    @Override
    public RandomStream stream(long seed, long replication, String name) {
        int offset = List.of("arrivals", "service").indexOf(name);
        double[] prefix = new double[offset < 0 ? 0 : CUSTOMERS];
        if (offset >= 0) {
            DigitalNet net = net(seed, replication >> log2Points);
            int point = (int) (replication & (dependentReplications() - 1));
            Arrays.setAll(prefix, i -> net.getCoordinate(point, 2 * i + offset));
        }
        return new PrefixedStream(prefix, XOSHIRO.stream(seed, replication, name));
    }

    @Override
    public int dependentReplications() {
        return 1 << log2Points;
    }

    private synchronized DigitalNet net(long seed, long index) {
        if (latest == null || latest.seed() != seed || latest.index() != index) {
            RandomStream noise = XOSHIRO.stream(seed, index, "scramble");
            DigitalNet net = new SobolSequence(log2Points, 31, 2 * CUSTOMERS);
            net.leftMatrixScramble(noise);
            net.addRandomShift(noise);
            latest = new Scrambled(seed, index, net);
        }
        return latest.net();
    }
}
