package dev.lindley.model;

import dev.lindley.model.internal.Require;
import java.io.Serializable;

/**
 * A level of hysteretic control. It is entered when the number in the system rises above {@code above} (Rao's u) and
 * left when it falls below {@code below} (Rao's l). While it holds, all service runs at the speed that would make the
 * mean service time {@code mean}.
 */
public record Level(double mean, int above, int below) implements Serializable {
    public Level {
        Require.positive("mean", mean);
        Require.between("above", above, 1, 1_000_000);
        Require.between("below", below, 1, 1_000_000);
        Require.that(below <= above, "below", "must not exceed above (" + above + "), but is " + below);
    }
}
