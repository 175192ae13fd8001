package dev.lindley.analytic.markov;

import dev.lindley.model.NoAnswerException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed at most once, when it is first needed. A refusal is remembered too. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;
    private @Nullable NoAnswerException refusal;

    private Lazy(Supplier<T> source) {
        this.source = source;
    }

    public static <T> Lazy<T> of(Supplier<T> source) {
        return new Lazy<>(source);
    }

    @Override
    public synchronized T get() {
        if (refusal != null) {
            throw refusal;
        }
        if (value == null) {
            try {
                value = source.get();
            } catch (NoAnswerException e) {
                refusal = e;
                throw e;
            }
        }
        return value;
    }
}
