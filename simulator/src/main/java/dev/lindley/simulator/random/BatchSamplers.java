package dev.lindley.simulator.random;

import dev.lindley.model.Batch;
import dev.lindley.model.internal.BatchVisitor;
import dev.lindley.simulator.random.internal.Choice;
import umontreal.ssj.rng.RandomStream;

/** A sampler for each law of batch sizes. */
final class BatchSamplers implements BatchVisitor<Sampler> {
    private final RandomStream stream;

    private BatchSamplers(RandomStream stream) {
        this.stream = stream;
    }

    static Sampler of(Batch batch, RandomStream stream) {
        return batch.accept(new BatchSamplers(stream));
    }

    @Override
    public Sampler fixed(Batch.Fixed batch) {
        return batch::size;
    }

    /** The whole part of an exponential variate of rate −ln q exceeds k − 1 with probability q^k. */
    @Override
    public Sampler geometric(Batch.Geometric batch) {
        if (batch.isSingle()) {
            return () -> 1;
        }
        Sampler excess = LawSamplers.exponentialWithMean(-1 / Math.log1p(-1 / batch.mean()), stream);
        return () -> 1 + Math.floor(excess.next());
    }

    @Override
    public Sampler table(Batch.Table batch) {
        Choice size = Choice.of(batch.probabilities());
        return () -> size.next(stream) + 1;
    }
}
