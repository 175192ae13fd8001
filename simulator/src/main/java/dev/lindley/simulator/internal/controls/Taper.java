package dev.lindley.simulator.internal.controls;

import java.util.stream.IntStream;

/**
 * Blends each batch with its neighbours in the run, by weights that fall off in a triangle. A draw acts on what follows it,
 * so the sharp edge of a short batch parts causes from their effects, and a fit to such batches falls short.
 *
 * @param reach 1 for no blending
 * @param batchesPerRun the successive batches that come from one run
 */
public record Taper(int reach, int batchesPerRun) {
    public static final Taper NONE = new Taper(1, 1);

    /** Blending leaves fewer independent rows, so longer batches get less of it. */
    public static Taper of(double correlationTimesPerBatch, int batchesPerRun) {
        return new Taper(correlationTimesPerBatch < 20 ? 3 : correlationTimesPerBatch < 60 ? 2 : 1, batchesPerRun);
    }

    /** About how many of the blends hold what one independent batch would. */
    double redundancy() {
        return (reach + 1) / 2.0;
    }

    /** One blend for each batch that has all its neighbours. */
    double[] blend(double[] batches) {
        return centres(batches.length)
                .mapToDouble(centre -> {
                    double sum = 0;
                    for (int offset = 1 - reach; offset < reach; offset++) {
                        sum += weight(offset) * batches[centre + offset];
                    }
                    return sum;
                })
                .toArray();
    }

    /** The same for a row of values in each batch. */
    double[][] blend(double[][] batches) {
        return centres(batches.length)
                .mapToObj(centre -> {
                    double[] sums = new double[batches[centre].length];
                    for (int offset = 1 - reach; offset < reach; offset++) {
                        for (int j = 0; j < sums.length; j++) {
                            sums[j] += weight(offset) * batches[centre + offset][j];
                        }
                    }
                    return sums;
                })
                .toArray(double[][]::new);
    }

    private int weight(int offset) {
        return reach - Math.abs(offset);
    }

    private IntStream centres(int batches) {
        return IntStream.range(0, batches)
                .filter(b -> b % batchesPerRun >= reach - 1 && b % batchesPerRun <= batchesPerRun - reach);
    }
}
