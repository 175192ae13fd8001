package dev.lindley.study.fit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a fit or a replay has to say beside its numbers, each thing once. */
final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Something that was assumed or left out. */
    void note(String note) {
        notes.add(note);
    }

    /** A reason to distrust the result. */
    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
