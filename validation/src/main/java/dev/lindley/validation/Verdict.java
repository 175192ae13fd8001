package dev.lindley.validation;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;

/** The outcome of a comparison, or of a whole check. */
public enum Verdict {
    /** Shown to be within the tolerance. */
    AGREES,
    /** Shown to be off by more than the tolerance. */
    DISAGREES,
    /** Neither, within the budget. */
    INCONCLUSIVE,
    /** Too rare or too small for a simulation to resolve. Only a single comparison has this verdict. */
    TOO_RARE,
    /** The method is an approximation, so its error is measured and not judged. */
    APPROXIMATE;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The verdict on several checks together. */
    public static Verdict ofAll(Collection<Verdict> verdicts) {
        return Stream.of(DISAGREES, INCONCLUSIVE, APPROXIMATE)
                .filter(verdicts::contains)
                .findFirst()
                .orElse(verdicts.contains(AGREES) ? AGREES : INCONCLUSIVE);
    }
}
