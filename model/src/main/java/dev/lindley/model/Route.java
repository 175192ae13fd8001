package dev.lindley.model;

import dev.lindley.model.internal.Require;
import java.io.Serializable;

/**
 * After service at {@code from}, a customer goes on to {@code to} with this probability, and keeps its class.
 *
 * @param customerClass the class that takes the route; empty for every class without routes of its own from there
 */
public record Route(String from, String to, String customerClass, double probability) implements Serializable {
    public Route {
        Require.probability(to, probability);
    }

    public static Route of(String from, String to, double probability) {
        return new Route(from, to, "", probability);
    }
}
