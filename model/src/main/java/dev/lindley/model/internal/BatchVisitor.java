package dev.lindley.model.internal;

import dev.lindley.model.Batch;

/** A function of a law of batch sizes, with a case for each and no default. */
public interface BatchVisitor<T> {
    T fixed(Batch.Fixed batch);

    T geometric(Batch.Geometric batch);

    T table(Batch.Table batch);
}
