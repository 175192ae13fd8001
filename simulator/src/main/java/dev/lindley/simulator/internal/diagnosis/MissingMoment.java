package dev.lindley.simulator.internal.diagnosis;

import java.util.List;

/**
 * A moment that a law does not have.
 *
 * @param law the law in words, with its place in the model
 * @param behindValue true if a metric's value rests on the moment, and false if only its interval does
 */
public record MissingMoment(String law, int order, boolean behindValue) {
    /** Says what follows for the metrics or comparisons with these names. */
    public String explain(List<String> names) {
        String all = String.join(", ", names);
        String lack = law + " has no finite " + ordinal() + " moment, so ";
        return lack
                + (behindValue
                        ? all + " may be infinite, which no run can show"
                        : "no interval for " + all + " can be trusted");
    }

    private String ordinal() {
        return List.of("first", "second", "third", "fourth", "fifth", "sixth").get(order - 1);
    }
}
