package dev.lindley.model;

import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.OptionalDouble;

/** The customers whom the primary groups refuse. Each draws a new service time where it arrives. */
public record Overflow(List<Station> from) implements Arrivals {
    public Overflow {
        Require.that(!from.isEmpty(), "from", "needs at least one primary group");
        from = List.copyOf(from);
        for (int i = 0; i < from.size(); i++) {
            Station primary = from.get(i);
            primary.requireArrivals();
            Require.that(
                    primary.capacity() < primary.population(),
                    "from." + i,
                    "refuses nobody, so nothing overflows; give it a capacity");
        }
    }

    @Override
    public OptionalDouble meanRate() {
        return OptionalDouble.empty();
    }

    @Override
    public <T> T accept(ArrivalsVisitor<T> visitor) {
        return visitor.overflow(this);
    }
}
