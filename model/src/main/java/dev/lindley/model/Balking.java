package dev.lindley.model;

import dev.lindley.model.internal.Require;
import java.io.Serializable;
import java.util.List;

/**
 * Reluctance to queue. An arrival who would have to wait, and sees k others waiting, joins with probability
 * {@code join[k]}; the last value holds for all longer lines.
 */
public record Balking(List<Double> join) implements Serializable {
    public static final Balking NEVER = new Balking(List.of(1.0));

    public Balking {
        Require.that(!join.isEmpty(), "join", "needs at least one probability");
        join.forEach(p -> Require.probability("join", p));
        join = List.copyOf(join);
    }

    public double joining(int waiting) {
        return join.get(Math.min(waiting, join.size() - 1));
    }

    public boolean isNever() {
        return join.stream().allMatch(p -> p == 1);
    }
}
