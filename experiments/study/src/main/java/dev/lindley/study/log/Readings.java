package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a file's ambiguous cells are meant: as the user said, or else as its unambiguous cells have shown. */
final class Readings {
    private final Set<Reading> given;
    private final Set<Reading> seen = EnumSet.noneOf(Reading.class);
    private boolean learning = true;

    Readings(Set<Reading> given) {
        this.given = given;
    }

    /** The end of a sentence that asks the user to choose. */
    static String either(Reading one, Reading other) {
        return Setting.READ_AS + " " + one.label() + " or " + Setting.READ_AS + " " + other.label();
    }

    static BadInputException ambiguous(String text, String meanings, Reading one, Reading other) {
        return new BadInputException("'" + text + "' could be " + meanings + "; say which with " + either(one, other));
    }

    boolean isLearning() {
        return learning;
    }

    /** From here on nothing more is learnt, and an ambiguous cell is an error. */
    void settle() {
        learning = false;
    }

    /** Takes note of a cell that can be read only in this way. */
    void see(Reading reading) {
        if (learning) {
            seen.add(reading);
        }
    }

    boolean isGiven(Reading reading) {
        return given.contains(reading);
    }

    boolean wasSeen(Reading reading) {
        return seen.contains(reading);
    }

    /** Null if there is no evidence, or some for each. */
    @Nullable
    Reading choice(Reading one, Reading other) {
        Set<Reading> evidence = isGiven(one) || isGiven(other) ? given : seen;
        if (evidence.contains(one) == evidence.contains(other)) {
            return null;
        }
        return evidence.contains(one) ? one : other;
    }
}
