package dev.lindley.model;

import dev.lindley.model.internal.BatchVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** How many customers arrive together. As many of them get in as fit. */
public sealed interface Batch extends Serializable {
    /** One customer at a time. */
    static Batch single() {
        return new Fixed(1);
    }

    double mean();

    default boolean isSingle() {
        return mean() == 1;
    }

    /** Calls the visitor's case for this batch. It names an internal type, so it is not API. */
    <T> T accept(BatchVisitor<T> visitor);

    /** Always {@code size} customers. */
    record Fixed(int size) implements Batch {
        public Fixed {
            Require.between("size", size, 1, 100_000);
        }

        @Override
        public double mean() {
            return size;
        }

        @Override
        public <T> T accept(BatchVisitor<T> visitor) {
            return visitor.fixed(this);
        }
    }

    /** P(size = k) = (1 − q) q^(k − 1) for k ≥ 1, where q = 1 − 1 / mean. */
    record Geometric(double mean) implements Batch {
        public Geometric {
            Require.that(
                    mean >= 1 && mean <= 100_000, "mean", "must be between 1 and 100000, not " + Text.number(mean));
        }

        @Override
        public <T> T accept(BatchVisitor<T> visitor) {
            return visitor.geometric(this);
        }
    }

    /** The probabilities of sizes 1, 2, and so on. */
    record Table(List<Double> probabilities) implements Batch {
        public Table {
            probabilities = Require.distribution("probabilities", probabilities);
        }

        @Override
        public double mean() {
            return IntStream.range(0, probabilities.size())
                    .mapToDouble(i -> (i + 1) * probabilities.get(i))
                    .sum();
        }

        @Override
        public <T> T accept(BatchVisitor<T> visitor) {
            return visitor.table(this);
        }
    }
}
