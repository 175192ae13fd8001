package dev.lindley.simulator.internal.options;

import java.util.function.Consumer;

/**
 * The options of an immutable object that has many. Only a fresh copy is ever changed, and it is a clone, so there is no
 * list of fields from which a new one could be missing.
 *
 * @param <T> the subclass, whose fields must hold immutable values
 */
public abstract class Copyable<T extends Copyable<T>> implements Cloneable {
    protected Copyable() {}

    /** A copy with this change. */
    public final T with(Consumer<? super T> change) {
        try {
            @SuppressWarnings("unchecked")
            T copy = (T) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
