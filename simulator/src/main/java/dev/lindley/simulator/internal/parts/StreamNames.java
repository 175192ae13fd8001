package dev.lindley.simulator.internal.parts;

import dev.lindley.model.CustomerClass;

/**
 * The names of one station's random streams. A stream depends on its name alone, so variants of a model, and the two
 * engines, draw the same numbers for the same purpose.
 *
 * @param scope tells the station from the others of its model; empty for a lone one
 */
public record StreamNames(String scope) {
    public static final StreamNames LONE_STATION = new StreamNames("");

    public String arrivals(CustomerClass customers) {
        return of(customers, "arrivals");
    }

    public String service(CustomerClass customers) {
        return of(customers, "service");
    }

    public String routing(String className) {
        return scope + "." + className + ".routing";
    }

    public String batchSizes(CustomerClass customers) {
        return of(customers, "arrivals.batch");
    }

    String patience(CustomerClass customers) {
        return of(customers, "patience");
    }

    String balking() {
        return scope + ".balking";
    }

    String randomOrder() {
        return scope + ".order";
    }

    /** The streams of a primary group whose overflow these customers are. */
    StreamNames primaryGroup(CustomerClass customers, int index) {
        return new StreamNames(of(customers, "arrivals.from" + index));
    }

    private String of(CustomerClass customers, String purpose) {
        return prefix(scope) + prefix(customers.name()) + purpose;
    }

    private static String prefix(String name) {
        return name.isEmpty() ? "" : name + ".";
    }
}
