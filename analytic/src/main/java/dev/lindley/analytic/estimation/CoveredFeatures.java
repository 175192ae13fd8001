package dev.lindley.analytic.estimation;

import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an estimator handles. A feature that it does not list is refused. */
record CoveredFeatures(Set<Feature> features) {
    /** The order of service, which changes no rate as long as each service runs to its end. */
    static final CoveredFeatures ANY_ORDER =
            new CoveredFeatures(Set.of(Feature.LCFS, Feature.RANDOM_ORDER, Feature.OWN_DISCIPLINE));

    CoveredFeatures and(Feature... more) {
        return new CoveredFeatures(
                Stream.concat(features.stream(), Arrays.stream(more)).collect(Collectors.toUnmodifiableSet()));
    }

    /** The station's features that are not covered, in words; empty if there is none. */
    Optional<String> lacking(Station station) {
        return Features.of(station).stream()
                .filter(feature -> !features.contains(feature))
                .map(Feature::label)
                .reduce((a, b) -> a + " and " + b);
    }
}
