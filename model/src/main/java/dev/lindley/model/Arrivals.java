package dev.lindley.model;

import dev.lindley.model.internal.ArrivalsVisitor;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;

/** The process of arrival instants. With batches, each instant brings one batch. */
public sealed interface Arrivals extends Serializable
        permits Poisson, Renewal, MarkovianArrivals, MarkovRenewal, Overflow {
    /** Instants per unit time in the long run; empty where it takes queueing theory to know (an overflow). */
    OptionalDouble meanRate();

    /** The rate, if this is a Poisson process under any of its names. */
    default OptionalDouble poissonRate() {
        return gaps().map(Law::exponentialRate).orElse(OptionalDouble.empty());
    }

    /** The law of the gaps, if they are independent and alike. */
    default Optional<Law> gaps() {
        return Optional.empty();
    }

    /** Calls the visitor's case for this process. It names an internal type, so it is not API. */
    <T> T accept(ArrivalsVisitor<T> visitor);
}
