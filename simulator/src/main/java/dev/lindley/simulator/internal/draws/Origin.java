package dev.lindley.simulator.internal.draws;

import dev.lindley.model.Law;
import dev.lindley.model.internal.LawTraits;
import java.io.Serializable;

/**
 * A known law from which a run draws.
 *
 * @param part tells apart the laws that share a stream, such as those of a process's phases; otherwise empty
 */
public record Origin(String stream, String part, Role role, Law law) implements Serializable {
    /** What the draws are for. */
    public enum Role {
        GAP,
        BATCH,
        SERVICE,
        PATIENCE,
        /** A pick among a few outcomes, such as a route or a change of phase. */
        CHOICE,
        /** A scenario's own, for a purpose that is not known. */
        OWN
    }

    public String name() {
        return part.isEmpty() ? stream : stream + " (" + part + ")";
    }

    /** The law and its place, as the subject of a sentence. */
    public String inWords() {
        return "the " + LawTraits.of(law).type() + " law of '" + name() + "'";
    }
}
