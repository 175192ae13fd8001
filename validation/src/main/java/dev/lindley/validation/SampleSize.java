package dev.lindley.validation;

import dev.lindley.model.internal.Require;
import java.io.Serializable;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** When an observation ends. It always begins in steady state. */
public sealed interface SampleSize extends Serializable {
    /** At the n-th arrival instant. */
    record Count(int arrivals) implements SampleSize {
        public Count {
            Require.between("arrivals", arrivals, 1, 10_000_000);
        }

        @Override
        public <T> T match(IntFunction<T> ofArrivals, DoubleFunction<T> ofTime) {
            return ofArrivals.apply(arrivals);
        }
    }

    /** After a fixed time. */
    record Horizon(double time) implements SampleSize {
        public Horizon {
            Require.positive("horizon", time);
        }

        @Override
        public <T> T match(IntFunction<T> ofArrivals, DoubleFunction<T> ofTime) {
            return ofTime.apply(time);
        }
    }

    /** Applies the function for this kind of size. */
    <T> T match(IntFunction<T> ofArrivals, DoubleFunction<T> ofTime);

    static SampleSize arrivals(int count) {
        return new Count(count);
    }

    static SampleSize horizon(double time) {
        return new Horizon(time);
    }
}
