package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a fitted model predicts, how sure that is, and whether the log bears it out. */
final class Assessment {
    private static final Interval UNBOUNDED = new Interval(Double.NaN, Double.NaN, 0, Double.POSITIVE_INFINITY);

    private final Fit fit;
    private final FittedModel model;
    private final Station station;
    private final Remarks remarks;
    private final SimulatedLogs logs;
    private final Map<String, Interval> observed;
    private final Optional<Fitted.Waits> waits;
    private Map<String, Interval> predicted = Map.of();
    private String method = "";

    /** @param observed the log's means, with the intervals of its batch means */
    Assessment(Fit fit, FittedModel model, TraceSamples samples, Map<String, Interval> observed, Remarks remarks) {
        this.fit = fit;
        this.model = model;
        this.station = model.station().orElseThrow();
        this.observed = new LinkedHashMap<>(observed);
        this.remarks = remarks;

        logs = new SimulatedLogs(samples, model.order(), station, model.all().showsEveryArrival(), fit.seed());
        waits = samples.knows(Role.WAIT) ? testWaits() : Optional.empty();
        Optional<String> objection = waits.flatMap(test -> WaitTest.objection(test, logs.isWholeLog(), meanService()));
        try {
            predict(new Predictions(station, samples.size(), fit.seed()), objection.isEmpty());
        } catch (NoAnswerException none) {
            explain(none);
        }
        objection.or(this::objectionToLongLog).ifPresent(remarks::warn);
    }

    Map<String, Interval> observed() {
        return observed;
    }

    Map<String, Interval> predicted() {
        return predicted;
    }

    /** Empty if nothing is predicted. */
    String method() {
        return method;
    }

    Optional<Fitted.Waits> waits() {
        return waits;
    }

    private Optional<Fitted.Waits> testWaits() {
        if (logs.isWithinReach(station)) {
            return WaitTest.of(logs, station);
        }
        remarks.note(
                "the waits were not tested against the model, which holds back too many arrivals for its logs to be imitated");
        return Optional.empty();
    }

    private void predict(Predictions predictions, boolean modelHolds) {
        predicted = predictions.intervals(resamples().map(predictions::of).toList(), fit.confidence());
        method = predictions.method();
        if (method.equals(Fitted.BY_SIMULATION)) {
            remarks.note(
                    "no exact solver is quick for these laws, so the predictions are simulated; simulate the model too, or prescribe simpler laws with "
                            + Setting.MODEL);
        }
        if (!predictions.isSettled()) {
            remarks.note(
                    "the model is so near saturation that its simulation may not have settled, and may predict too little");
        }
        if (modelHolds && logs.isWholeLog()) {
            predicted.forEach(this::widenObserved);
        }
    }

    /**
     * The batches of a short log are too alike to show how far its means may be from the long run's. A model that the log bears
     * out knows better, so the interval takes in the model's.
     */
    private void widenObserved(String name, Interval allowed) {
        observed.computeIfPresent(
                name,
                (unused, own) -> new Interval(
                        own.value(),
                        own.standardError(),
                        Math.min(own.low(), allowed.low()),
                        Math.max(own.high(), allowed.high())));
    }

    /** A short log of a busy queue often has an estimated load above 1 by chance, which is nothing against the model. */
    private void explain(NoAnswerException none) {
        Optional<String> instability = station.instability();
        if (instability.isEmpty()) {
            remarks.note("nothing is predicted: " + none.getMessage());
            return;
        }
        Predictions.MEANS.forEach(metric -> widenObserved(metric.name(), UNBOUNDED));
        double[] stable = resamples()
                .mapToDouble(other -> other.instability().isEmpty() ? 1 : 0)
                .sorted()
                .toArray();
        if (Percentiles.upper(stable, fit.confidence()) == 0) {
            remarks.warn("the model does not hold in steady state: at the estimated rates " + instability.get());
        } else {
            remarks.note("nothing is predicted, since at the estimated rates " + instability.get()
                    + "; the log is too short to tell whether the true load is below 1");
        }
    }

    /** None where a rate has no standard error. */
    private Stream<Station> resamples() {
        return model.hasStandardErrors()
                ? Percentiles.resamples(fit.confidence()).mapToObj(model::resample)
                : Stream.empty();
    }

    private Optional<String> objectionToLongLog() {
        Interval seen = observed.get(Metric.WQ.name());
        Interval expected = predicted.get(Metric.WQ.name());
        return logs.isWholeLog() || seen == null || expected == null
                ? Optional.empty()
                : WaitTest.objection(seen, expected, meanService());
    }

    private double meanService() {
        return 1 / model.all().rates().get(Parameter.SERVICE_RATE).value();
    }
}
