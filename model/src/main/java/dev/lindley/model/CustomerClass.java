package dev.lindley.model;

import dev.lindley.model.internal.Require;
import java.io.Serializable;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One kind of customer at one station. A station without classes has one, with the empty name.
 *
 * @param arrivals null at a network's station that this class reaches only by routing
 * @param patience null if nobody abandons
 */
public record CustomerClass(
        String name,
        @Nullable Arrivals arrivals,
        Law service,
        Batch batch,
        @Nullable Law patience,
        Balking balking) implements Serializable {
    public CustomerClass {
        Require.that(name.indexOf('.') < 0, "", "a class's name must not contain a dot, but '" + name + "' does");
        Require.that(
                service.mean() > 0 && Double.isFinite(service.mean()),
                "service",
                "the mean service time must be above zero");
        Require.that(
                patience == null || patience.mean() > 0,
                "patience",
                "the mean must be above zero; for no waiting at all, set capacity to the number of servers");
        Require.that(arrivals != null || batch.isSingle(), "batch", "needs arrivals at the same station");
        Require.that(
                !(arrivals instanceof Overflow) || batch.isSingle(),
                "batch",
                "cannot go with overflow arrivals; give it to the primary group");
    }

    public static CustomerClass of(String name, @Nullable Arrivals arrivals, Law service) {
        return new CustomerClass(name, arrivals, service, Batch.single(), null, Balking.NEVER);
    }

    public CustomerClass withRates(Arrivals newArrivals, Law newService) {
        return new CustomerClass(name, newArrivals, newService, batch, patience, balking);
    }

    /** Whether everyone who gets in stays to be served. */
    public boolean isPatient() {
        return patience == null && balking.isNever();
    }

    /** Customers per unit time from outside, batches counted by their size; empty for an overflow. */
    public OptionalDouble offeredRate() {
        return arrivals == null
                ? OptionalDouble.of(0)
                : arrivals.meanRate().stream().map(rate -> rate * batch.mean()).findFirst();
    }
}
