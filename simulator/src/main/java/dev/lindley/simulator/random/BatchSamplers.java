package dev.lindley.simulator.random;

import dev.lindley.model.Batch;
import dev.lindley.model.Exponential;
import dev.lindley.model.internal.BatchVisitor;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.random.internal.Choice;
import dev.lindley.simulator.random.internal.Recorded;
import umontreal.ssj.rng.RandomStream;

/** A sampler for each law of batch sizes. */
final class BatchSamplers implements BatchVisitor<Sampler> {
    private final RandomStream stream;
    private final Tap tap;

    private BatchSamplers(RandomStream stream, Tap tap) {
        this.tap = tap;
        this.stream = stream;
    }

    static Sampler of(Batch batch, RandomStream stream, Tap tap) {
        return batch.accept(new BatchSamplers(stream, tap));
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
        double mean = -1 / Math.log1p(-1 / batch.mean());
        Sampler excess = Recorded.by(
                tap.recorder(Origin.Role.BATCH, Exponential.withMean(mean)),
                LawSamplers.exponentialWithMean(mean, stream));
        return () -> 1 + Math.floor(excess.next());
    }

    @Override
    public Sampler table(Batch.Table batch) {
        Choice size = Choice.of(batch.probabilities());
        return Recorded.by(tap.choice("", Origin.Role.BATCH, 1, batch.probabilities()), () -> size.next(stream) + 1);
    }
}
