package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;

import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** {@link Approach#STATIONARY}: both rates at once, with the steady-state probability of each trace's first state. */
record StationaryMethod(Station station, ClassicalQueue queue, SufficientStatistics seen, double confidence) {
    Estimates estimate() {
        Findings findings = new Findings();
        try {
            ProfileLikelihood likelihood = new ProfileLikelihood(
                    this::logLikelihood,
                    Parameter.intensityFactor(station),
                    station.room() == Station.UNLIMITED && station.servers() != Station.UNLIMITED,
                    start(ARRIVAL_RATE, seen.arrivals()),
                    start(SERVICE_RATE, seen.service()));
            Interval arrivalRate = likelihood.arrivalRate(confidence);
            Interval serviceRate = likelihood.serviceRate(confidence);
            Interval intensity = likelihood.intensity(confidence);
            findings.put(ARRIVAL_RATE, arrivalRate);
            findings.put(SERVICE_RATE, serviceRate);
            findings.put(TRAFFIC_INTENSITY, intensity);
        } catch (NoAnswerException none) {
            List.of(ARRIVAL_RATE, SERVICE_RATE, TRAFFIC_INTENSITY)
                    .forEach(parameter -> findings.lack(parameter, String.valueOf(none.getMessage())));
        }
        return findings.finish("by profile likelihood");
    }

    private static double start(Parameter parameter, RateLikelihood likelihood) {
        Findings.shortage(parameter, likelihood.all()).ifPresent(reason -> {
            throw new NoAnswerException(TOO_LITTLE_DATA, reason);
        });
        return likelihood.all().estimate();
    }

    private double logLikelihood(double arrivalRate, double serviceRate) {
        ClassicalQueue.FirstState first =
                queue.firstState(station, Parameter.intensityFactor(station) * arrivalRate / serviceRate);
        double sum = seen.arrivals().logLikelihoodOfKnown(arrivalRate)
                + seen.service().logLikelihoodOfKnown(serviceRate);
        for (SufficientStatistics.Start start : seen.starts()) {
            IntToDoubleFunction byStage = stagesLeft -> first.probability(start.present(), stagesLeft);
            sum += Math.log(
                    queue == ClassicalQueue.ERLANG_ARRIVALS
                            ? seen.arrivals().ofStart(start.gap(), byStage, arrivalRate)
                            : seen.service().ofStart(start.service(), byStage, serviceRate));
        }
        return sum;
    }
}
