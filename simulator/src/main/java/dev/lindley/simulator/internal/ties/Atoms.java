package dev.lindley.simulator.internal.ties;

import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import java.util.List;

/**
 * The values that a law takes with a probability above zero. Only durations with such atoms can add up alike. Every
 * replication asks for them, so they are read off in constant time.
 *
 * @param possible false if the law is known to have a density
 * @param values all that the law can take, in rising order and perhaps with repeats; empty unless they are known
 */
public record Atoms(boolean possible, List<Double> values) {

    public static Atoms of(Law law) {
        LawTraits traits = LawTraits.of(law);
        return new Atoms(!traits.hasDensity(), traits.values());
    }

    public static boolean arePossibleIn(Law law) {
        return of(law).possible();
    }

    /** Whether the law is known to have a single value. */
    public boolean isConstant() {
        return !values.isEmpty() && values.get(0).equals(values.get(values.size() - 1));
    }
}
