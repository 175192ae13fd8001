package dev.lindley.analytic.internal.station;

import dev.lindley.model.CustomerClass;
import java.util.List;

/** Comparisons of the classes' service laws. */
public final class ServiceTimes {
    private ServiceTimes() {}

    /** Whether the means are the same, but for the rounding of a rate's reciprocal. */
    public static boolean haveOneMean(List<CustomerClass> classes) {
        return classes.stream()
                .allMatch(customers -> Math.abs(customers.service().mean()
                                        / classes.get(0).service().mean()
                                - 1)
                        < 1e-12);
    }
}
