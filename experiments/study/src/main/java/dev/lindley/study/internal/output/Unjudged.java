package dev.lindley.study.internal.output;

import dev.lindley.validation.Verdict;
import java.util.List;

/** The names of the models or papers that a command did not reach before it was interrupted. */
public record Unjudged(List<String> names) {
    public static final Unjudged NONE = new Unjudged(List.of());

    public Unjudged {
        names = List.copyOf(names);
    }

    /** The verdict on all the models, given that on the judged ones. A disagreement stands; nothing else is known. */
    public Verdict overall(Verdict judged) {
        return names.isEmpty() ? judged : Verdict.ofAll(List.of(judged, Verdict.INCONCLUSIVE));
    }
}
