package dev.lindley.model;

import java.util.stream.Stream;

/** Stations for the tests to vary. */
public final class Queues {
    private Queues() {}

    /** M/M/1 with a mean service of 1. */
    public static Station.Builder withRate(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    /** A station of a network that has no arrivals of its own. */
    public static Station.Builder inner(String name) {
        return Station.builder().name(name).service(Exponential.withMean(1));
    }

    /** Poisson classes of rate 0.1 with these names. */
    public static Station.Builder withClasses(String... names) {
        return Station.builder()
                .classes(Stream.of(names)
                        .map(name -> CustomerClass.of(name, Poisson.withRate(0.1), Exponential.withMean(1)))
                        .toList());
    }
}
