package dev.lindley.analytic.estimation;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Estimates a station's rates from traces. The station gives the structure (the shapes of its laws, servers, room,
 * population, batches, thresholds); its own rates play no part. A rate whose law has no finite variance gets an
 * estimate with an infinite standard error, and the interval from zero to infinity.
 */
public final class MaximumLikelihood implements Estimator {
    private final Station station;
    private final Approach approach;
    private final double confidence;
    private final boolean refusalsLogged;

    private MaximumLikelihood(Station station, Approach approach, double confidence, boolean refusalsLogged) {
        this.station = station;
        this.approach = approach;
        this.confidence = confidence;
        this.refusalsLogged = refusalsLogged;
    }

    /** With 95% intervals, for traces that hold refused customers too. */
    public static MaximumLikelihood of(Station station, Approach approach) {
        refusal(station, approach).ifPresent(reason -> {
            throw new NoAnswerException(UNSUPPORTED, reason);
        });
        return new MaximumLikelihood(station, approach, 0.95, true);
    }

    /** The approaches that apply to a station. */
    public static List<Approach> approaches(Station s) {
        return Arrays.stream(Approach.values())
                .filter(approach -> refusal(s, approach).isEmpty())
                .toList();
    }

    public MaximumLikelihood confidence(double level) {
        return new MaximumLikelihood(station, approach, Require.fraction("confidence", level), refusalsLogged);
    }

    /** For a log that lacks the refused customers: arrivals are then at risk only while the station is not full. */
    public MaximumLikelihood withoutRefusals() {
        Require.that(
                station.capacity() == Station.UNLIMITED
                        || station.arrivals().poissonRate().isPresent(),
                "",
                "without the refused customers, only Poisson arrivals can be estimated");
        return new MaximumLikelihood(station, approach, confidence, false);
    }

    @Override
    public Estimates estimate(Trace trace) {
        return estimate(List.of(trace));
    }

    /** From independent traces of the same station, such as separate days. */
    public Estimates estimate(List<Trace> traces) {
        Require.that(!traces.isEmpty(), "", "there is no trace to estimate from");
        SufficientStatistics seen = SufficientStatistics.of(station, traces, refusalsLogged);
        return switch (approach) {
            case CONDITIONAL -> new ConditionalMethod(station, seen, confidence).estimate();
            case STATIONARY -> new StationaryMethod(station, ClassicalQueue.of(station), seen, confidence).estimate();
            case CLOSED_FORM -> new ClosedFormMethod(station, ClassicalQueue.of(station), seen, confidence).estimate();
        };
    }

    private static Optional<String> refusal(Station station, Approach approach) {
        Optional<String> general = ConditionalMethod.obstacle(station)
                .map(obstacle -> "rates cannot be estimated for a model that has " + obstacle);
        return switch (approach) {
            case CONDITIONAL -> general;
            case STATIONARY, CLOSED_FORM ->
                general.or(() -> ClassicalQueue.obstacle(station)
                        .map(obstacle -> "the " + approach.label()
                                + " estimate exists for M/M/c/K with any population, Er/M/1, M/Er/1 and bulk arrivals, but this model has "
                                + obstacle + "; use the conditional one"));
        };
    }
}
