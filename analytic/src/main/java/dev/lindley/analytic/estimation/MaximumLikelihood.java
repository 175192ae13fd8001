package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.model.Discipline;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.model.internal.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;

/**
 * Estimates a station's rates from traces. The station gives the structure (the shapes of its laws, servers, room,
 * population, batches, thresholds); its own rates play no part.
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
        if (!approaches(station).contains(approach)) {
            throw new NoAnswerException(
                    UNSUPPORTED,
                    approaches(station).isEmpty()
                            ? "rates are estimated for one class at one station, with independent gaps and a server for each customer in service; with a finite population, or control, the laws must be exponential"
                            : "the " + approach.label()
                                    + " estimate exists for M/M/c/K with any population, Er/M/1, M/Er/1 and bulk arrivals; for this model use the conditional one");
        }
        return new MaximumLikelihood(station, approach, 0.95, true);
    }

    /** The approaches that apply to a station. */
    public static List<Approach> approaches(Station s) {
        boolean poisson = s.arrivals().poissonRate().isPresent();
        boolean covered = !s.hasClasses()
                && s.arrivals().gaps().isPresent()
                && (poisson || s.population() == Station.UNLIMITED)
                && (s.control().isEmpty() || s.service().exponentialRate().isPresent())
                && s.discipline() != Discipline.Standard.PROCESSOR_SHARING;
        return !covered
                ? List.of()
                : Family.of(s).isPresent() ? List.of(Approach.values()) : List.of(Approach.CONDITIONAL);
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
        Evidence evidence = new Evidence(station, traces, refusalsLogged);
        Map<Parameter, Interval> values = new LinkedHashMap<>();
        Map<Parameter, String> missing = new LinkedHashMap<>();
        String intervals = switch (approach) {
            case CONDITIONAL -> conditional(evidence, values, missing);
            case STATIONARY -> stationary(evidence, values, missing);
            case CLOSED_FORM -> closedForm(evidence, values, missing);
        };
        if (!values.containsKey(TRAFFIC_INTENSITY)) {
            missing.putIfAbsent(TRAFFIC_INTENSITY, "it needs both rates");
        }
        return new Estimates(values, missing, intervals);
    }

    private String conditional(Evidence evidence, Map<Parameter, Interval> values, Map<Parameter, String> missing) {
        RateLikelihood arrivals = evidence.arrivals;
        RateLikelihood service = evidence.service;
        Law patience = station.customers().patience();
        evidence.rates.forEach((parameter, rate) -> {
            Law law = parameter.equals(Parameter.PATIENCE_RATE) ? requireNonNull(patience) : station.service();
            RateLikelihood side = parameter.equals(ARRIVAL_RATE)
                    ? arrivals
                    : parameter.equals(SERVICE_RATE) ? service : new RateLikelihood(law, rate, List.of());
            boolean exact = (side == arrivals && evidence.wholeGaps) || (side == service && evidence.wholeServices);
            if (!side.exists()) {
                missing.put(parameter, reason(parameter, rate));
            } else if (!parameter.equals(Parameter.PATIENCE_RATE)
                    || law.exponentialRate().isPresent()) {
                values.put(
                        parameter,
                        exact
                                ? RateLikelihood.chiSquareInterval(
                                        side.estimate(), side.shape * rate.events(), confidence)
                                : side.likelihoodInterval(confidence));
            }
        });
        boolean exact = evidence.wholeGaps && evidence.wholeServices;
        if (arrivals.exists() && service.exists()) {
            double intensity = Parameter.intensityFactor(station) * arrivals.estimate() / service.estimate();
            values.put(
                    TRAFFIC_INTENSITY,
                    exact
                            ? RateLikelihood.fisherInterval(
                                    intensity,
                                    arrivals.shape * arrivals.all.events(),
                                    service.shape * service.all.events(),
                                    confidence)
                            : profileIntensity(arrivals, service, intensity));
        }
        return exact
                ? "exact (chi-square and F)"
                : evidence.wholeGaps
                        ? "exact (chi-square) for the arrival rate, else by likelihood ratio"
                        : evidence.wholeServices
                                ? "exact (chi-square) for the service rate, else by likelihood ratio"
                                : "by likelihood ratio";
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
            return split.applyAsDouble(
                    ProfileLikelihood.peak(split, share * x, Math.min(arrivals.spread(), service.spread())));
        };
        return new Interval(
                intensity,
                intensity * error,
                intensity * Math.exp(ProfileLikelihood.bound(profile, 0, -error, confidence)),
                intensity * Math.exp(ProfileLikelihood.bound(profile, 0, error, confidence)));
    }

    private String stationary(Evidence evidence, Map<Parameter, Interval> values, Map<Parameter, String> missing) {
        Family family = Family.of(station).orElseThrow();
        try {
            evidence.rates.forEach((parameter, rate) -> {
                if (!(rate.events() > 0 && rate.time() > 0)) {
                    throw new NoAnswerException(TOO_LITTLE_DATA, reason(parameter, rate));
                }
            });
            ProfileLikelihood surface = new ProfileLikelihood(
                    (arrival, service) -> evidence.stationaryLogLikelihood(station, family, arrival, service),
                    Parameter.intensityFactor(station),
                    station.room() == Station.UNLIMITED && station.servers() != Station.UNLIMITED,
                    evidence.arrivals.all.estimate(),
                    evidence.service.all.estimate());
            values.put(ARRIVAL_RATE, surface.arrivalRate(confidence));
            values.put(SERVICE_RATE, surface.serviceRate(confidence));
            values.put(TRAFFIC_INTENSITY, surface.intensity(confidence));
        } catch (NoAnswerException none) {
            List.of(ARRIVAL_RATE, SERVICE_RATE, TRAFFIC_INTENSITY)
                    .forEach(parameter -> missing.put(parameter, String.valueOf(none.getMessage())));
        }
        return "by profile likelihood";
    }

    private String closedForm(Evidence evidence, Map<Parameter, Interval> values, Map<Parameter, String> missing) {
        Family family = Family.of(station).orElseThrow();
        double added = evidence.starts.stream()
                .mapToDouble(start -> family.addedArrivals(station, start.present()))
                .sum();
        double removed = evidence.starts.stream()
                .mapToDouble(start -> family.removedDepartures(station, start.present()))
                .sum();
        Exposure.Rate arrivals = new Exposure.Rate(
                evidence.customers / station.customers().batch().mean() + added, evidence.arrivals.all.time());
        Exposure.Rate service = evidence.service.all.plus(new Exposure.Rate(-removed, 0));
        // Counting customers in place of batches adds the variance of the sizes.
        double arrivalStages = evidence.arrivals.shape
                * arrivals.events()
                / Stages.relativeSecondMoment(station.customers().batch());
        double serviceStages = evidence.service.shape * service.events();
        BiConsumer<Parameter, Exposure.Rate> put = (parameter, rate) -> {
            if (rate.events() > 0 && rate.time() > 0) {
                values.put(
                        parameter,
                        RateLikelihood.chiSquareInterval(
                                rate.estimate(),
                                parameter.equals(ARRIVAL_RATE) ? arrivalStages : serviceStages,
                                confidence));
            } else {
                missing.put(
                        parameter,
                        rate.time() > 0
                                ? "the closed form is zero or negative in so small a sample; use the conditional method"
                                : reason(parameter, rate));
            }
        };
        put.accept(ARRIVAL_RATE, arrivals);
        put.accept(SERVICE_RATE, service);
        if (missing.isEmpty()) {
            values.put(
                    TRAFFIC_INTENSITY,
                    RateLikelihood.fisherInterval(
                            Parameter.intensityFactor(station) * arrivals.estimate() / service.estimate(),
                            arrivalStages,
                            serviceStages,
                            confidence));
        }
        return "approximate (chi-square and F at the adjusted counts)";
    }

    private static String reason(Parameter parameter, Exposure.Rate rate) {
        String event = parameter.equals(ARRIVAL_RATE)
                ? "arrival after the first instant"
                : parameter.equals(Parameter.PATIENCE_RATE) ? "abandonment" : "finished service";
        return rate.events() > 0 ? "no time passed in which it could be observed" : "the trace holds no " + event;
    }
}
