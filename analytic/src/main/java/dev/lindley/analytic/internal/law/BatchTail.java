package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.model.Batch;
import dev.lindley.model.internal.BatchVisitor;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * P(size &gt; b) for a law of batch sizes: a table, or the powers of a ratio.
 *
 * @param larger for b = 0, 1, and so on; only the first if the size is geometric
 * @param ratio P(size &gt; b + 1) / P(size &gt; b) if the size is geometric, and otherwise 0
 */
@SuppressWarnings("ArrayRecordComponent") // Made afresh for each caller, and never compared.
public record BatchTail(double[] larger, double ratio) {
    public static BatchTail of(Batch batch) {
        return batch.accept(new Cases());
    }

    /** E[B²] = Σ (2b + 1) P(B &gt; b). */
    double secondMoment() {
        return ratio > 0
                ? (1 + ratio) / ((1 - ratio) * (1 - ratio))
                : IntStream.range(0, larger.length)
                        .mapToDouble(b -> (2 * b + 1) * larger[b])
                        .sum();
    }

    private static final class Cases implements BatchVisitor<BatchTail> {
        @Override
        public BatchTail fixed(Batch.Fixed batch) {
            return new BatchTail(
                    DoubleStream.generate(() -> 1).limit(batch.size()).toArray(), 0);
        }

        @Override
        public BatchTail geometric(Batch.Geometric batch) {
            return new BatchTail(new double[] {1}, 1 - 1 / batch.mean());
        }

        @Override
        public BatchTail table(Batch.Table batch) {
            Counts sizes = Counts.of(
                    1, batch.probabilities().stream().mapToDouble(p -> p).toArray(), 1);
            return new BatchTail(
                    IntStream.range(0, sizes.last())
                            .mapToDouble(sizes::survival)
                            .filter(p -> p > 0)
                            .toArray(),
                    0);
        }
    }
}
