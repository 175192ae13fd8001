package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.PATIENCE_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** {@link Approach#CONDITIONAL}: each rate from its own events and time at risk. */
record ConditionalMethod(Station station, SufficientStatistics seen, double confidence) {
    private static final CoveredFeatures COVERED = CoveredFeatures.ANY_ORDER.and(
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.BATCHES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.CONTROL);

    /** What the station has that this method, and so every other, cannot handle. */
    static Optional<String> obstacle(Station station) {
        Optional<String> lacking = COVERED.lacking(station);
        if (lacking.isPresent()) {
            return lacking;
        }
        if (station.population() != Station.UNLIMITED
                && station.arrivals().poissonRate().isEmpty()) {
            return Optional.of("a finite population whose idle times are not exponential");
        }
        if (!station.control().isEmpty() && station.service().exponentialRate().isEmpty()) {
            return Optional.of("control of a service time that is not exponential");
        }
        return Optional.empty();
    }

    Estimates estimate() {
        Findings findings = new Findings();
        seen.rates().forEach((parameter, rate) -> {
            Optional<String> shortage = Findings.shortage(parameter, rate);
            if (shortage.isPresent()) {
                findings.lack(parameter, shortage.get());
            } else {
                findings.seek(parameter, () -> interval(parameter, rate));
            }
        });
        if (seen.arrivals().exists() && seen.service().exists()) {
            findings.seek(TRAFFIC_INTENSITY, () -> Optional.of(intensity(seen.arrivals(), seen.service())));
        }
        return findings.finish(description());
    }

    /** Empty for patience with a memory: most of its durations are cut short, so events over time is not its rate. */
    private Optional<Interval> interval(Parameter parameter, Exposure.Rate rate) {
        if (parameter.equals(ARRIVAL_RATE)) {
            return Optional.of(interval(seen.arrivals(), seen.wholeGaps()));
        }
        if (parameter.equals(SERVICE_RATE)) {
            return Optional.of(interval(seen.service(), seen.wholeServices()));
        }
        Law law = parameter.equals(PATIENCE_RATE)
                ? requireNonNull(station.customers().patience())
                : station.service();
        return law.exponentialRate().isPresent()
                ? Optional.of(new RateLikelihood(law, rate, List.of()).interval(confidence))
                : Optional.empty();
    }

    private Interval interval(RateLikelihood likelihood, boolean exact) {
        return exact
                ? Pivots.chiSquare(likelihood.estimate(), likelihood.stagesSeen(), confidence)
                : likelihood.interval(confidence);
    }

    private Interval intensity(RateLikelihood arrivals, RateLikelihood service) {
        double intensity = Parameter.intensityFactor(station) * arrivals.estimate() / service.estimate();
        return seen.wholeGaps() && seen.wholeServices()
                ? Pivots.fisher(intensity, arrivals.stagesSeen(), service.stagesSeen(), confidence)
                : profileIntensity(arrivals, service, intensity);
    }

    /** Moves the two logarithms apart by x, in the way that costs the least likelihood. */
    private Interval profileIntensity(RateLikelihood arrivals, RateLikelihood service, double intensity) {
        double arrivalRate = arrivals.estimate();
        double serviceRate = service.estimate();
        double error = Math.hypot(arrivals.spread(), service.spread());
        double share = Math.pow(arrivals.spread() / error, 2);
        DoubleUnaryOperator profile = x -> {
            DoubleUnaryOperator split = a -> arrivals.logLikelihood(arrivalRate * Math.exp(a))
                    + service.logLikelihood(serviceRate * Math.exp(a - x));
            return split.applyAsDouble(Profiles.peak(split, share * x, Math.min(arrivals.spread(), service.spread())));
        };
        return Profiles.interval(intensity, profile, error, confidence);
    }

    private String description() {
        boolean bounded = seen.arrivals().hasVariance() && seen.service().hasVariance();
        return exactness() + (bounded ? "" : "; unbounded where a law has no finite variance");
    }

    private String exactness() {
        if (seen.wholeGaps() && seen.wholeServices()) {
            return "exact (chi-square and F)";
        }
        if (seen.wholeGaps()) {
            return "exact (chi-square) for the arrival rate, else by likelihood ratio";
        }
        if (seen.wholeServices()) {
            return "exact (chi-square) for the service rate, else by likelihood ratio";
        }
        return "by likelihood ratio";
    }
}
