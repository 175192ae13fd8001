package dev.lindley.validation;

import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.Observer;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run of samples from a bias study: a pure function of its index, which any worker can compute. */
record BiasTrial(
        Station station,
        Observer observer,
        Map<String, Estimator> estimators,
        SampleSize size,
        Map<Parameter, Double> truth,
        int samples,
        int resamples,
        long seed)
        implements Workers.Task<Map<BiasTrial.Key, ErrorSums>> {
    static final int SAMPLES_PER_TASK = 50;

    record Key(String method, Parameter parameter) implements Serializable {}

    @Override
    public Map<Key, ErrorSums> run(int index, Monitor monitor) {
        Map<Key, ErrorSums> errors = new LinkedHashMap<>();
        for (int i = index * SAMPLES_PER_TASK;
                i < Math.min(samples, (index + 1) * SAMPLES_PER_TASK) && !monitor.isCancelled();
                i++) {
            Trace trace = sample(observer, i);
            for (var entry : estimators.entrySet()) {
                Estimates estimates = entry.getValue().estimate(trace);
                record(errors, entry.getKey(), estimates);
                if (resamples > 0) {
                    record(errors, entry.getKey() + "+bootstrap", corrected(entry.getValue(), estimates, i));
                }
            }
            monitor.advance(1);
        }
        return errors;
    }

    private void record(Map<Key, ErrorSums> errors, String method, Estimates estimates) {
        Stream.concat(estimates.values().keySet().stream(), estimates.missing().keySet().stream())
                .forEach(parameter -> {
                    Double value = truth.get(parameter);
                    if (value == null) {
                        throw new BadInputException(
                                "the true value of " + parameter + " is not known; give it with truth()");
                    }
                    ErrorSums sums = errors.computeIfAbsent(new Key(method, parameter), key -> new ErrorSums());
                    if (estimates.values().containsKey(parameter)) {
                        sums.add(estimates.get(parameter), value);
                    }
                });
    }

    /** The parametric bootstrap: θ̂² / (the mean estimate over samples from the model at θ̂). As a ratio, it keeps rates positive. */
    private Estimates corrected(Estimator estimator, Estimates original, int sample) {
        Station fitted = Parameter.apply(station, original.points());
        Observer again = observer.of(fitted, 31 * seed + sample + 1_000_003);
        Map<Parameter, Double> there = new HashMap<>(truth);
        there.putAll(Parameter.valuesAt(fitted));
        List<Estimates> resampled = IntStream.range(0, resamples)
                .mapToObj(b -> estimator.estimate(sample(again, b)))
                .toList();
        Map<Parameter, Interval> values = new LinkedHashMap<>();
        original.values()
                .forEach((parameter, e) -> resampled.stream()
                        .filter(r -> r.values().containsKey(parameter))
                        .mapToDouble(r -> r.get(parameter).value())
                        .average()
                        .ifPresent(mean -> {
                            double factor = there.getOrDefault(parameter, e.value()) / mean;
                            values.put(
                                    parameter,
                                    new Interval(factor * e.value(), factor * e.standardError(), e.low(), e.high()));
                        }));
        return new Estimates(values, original.missing(), original.intervals());
    }

    private Trace sample(Observer from, long index) {
        return size.match(arrivals -> from.untilArrival(index, arrivals), time -> from.forTime(index, time));
    }
}
