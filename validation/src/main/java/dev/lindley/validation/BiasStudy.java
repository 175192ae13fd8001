package dev.lindley.validation;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Observer;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.internal.options.Copyable;
import dev.lindley.simulator.run.Monitor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import umontreal.ssj.probdist.StudentDist;

/**
 * A Monte Carlo study of estimators. Every sample starts in steady state, and all estimators see the same samples. It is
 * immutable: each option returns a changed copy.
 *
 * <pre>{@code
 * BiasStudy.of(queue).estimator("n/T", Estimator.of(ARRIVAL_RATE, t -> t.arrivals() / (t.until() - t.from()))).run();
 * }</pre>
 */
public final class BiasStudy {
    static final int MOST_REPLICATIONS = 100_000_000;

    private final Station station;
    private final Options options;

    private static final class Options extends Copyable<Options> {
        Map<String, Estimator> estimators = Map.of();
        Map<Parameter, Double> truth = Map.of();
        List<SampleSize> sizes = List.of(SampleSize.arrivals(20), SampleSize.arrivals(50), SampleSize.arrivals(200));
        int replications = 4000;
        int resamples;
        double tolerance = 0.01;
        double alpha = 0.001;
        long seed = 1;
        Workers workers = Workers.allCores();
        Monitor monitor = Monitor.NONE;
    }

    private BiasStudy(Station station, Options options) {
        this.station = station;
        this.options = options;
    }

    /** Unless estimators are added, it studies every approach of {@link MaximumLikelihood} that applies. */
    public static BiasStudy of(Station station) {
        return new BiasStudy(station, new Options()).with(s -> s.truth = Parameter.valuesAt(station));
    }

    public BiasStudy estimator(String name, Estimator estimator) {
        Map<String, Estimator> all = new LinkedHashMap<>(options.estimators);
        all.put(name, estimator);
        return with(s -> s.estimators = all);
    }

    /** The true value of a parameter of your own. */
    public BiasStudy truth(Parameter parameter, double value) {
        Map<Parameter, Double> all = new LinkedHashMap<>(options.truth);
        all.put(parameter, value);
        return with(s -> s.truth = all);
    }

    public BiasStudy sizes(List<SampleSize> value) {
        Require.that(!value.isEmpty(), "sizes", "needs at least one");
        return with(s -> s.sizes = value.stream().distinct().toList());
    }

    /** The number of samples of each size. */
    public BiasStudy replications(int value) {
        Require.between("replications", value, 2, MOST_REPLICATIONS);
        return with(s -> s.replications = value);
    }

    /** Adds, for each estimator, its bootstrap bias correction with this many resamples. */
    public BiasStudy bootstrap(int value) {
        Require.between("bootstrap", value, 0, 10_000);
        return with(s -> s.resamples = value);
    }

    /** The relative bias that counts as negligible; 0.01 unless it is given. */
    public BiasStudy tolerance(double value) {
        return with(s -> s.tolerance = Require.fraction("tolerance", value));
    }

    public BiasStudy alpha(double value) {
        return with(s -> s.alpha = Require.fraction("alpha", value));
    }

    public BiasStudy seed(long value) {
        return with(s -> s.seed = value);
    }

    public BiasStudy workers(Workers value) {
        return with(s -> s.workers = value);
    }

    /** The monitor counts samples. If it cancels, the sizes that were finished are returned. */
    public BiasStudy monitor(Monitor value) {
        return with(s -> s.monitor = value);
    }

    public List<Performance> run() {
        Solver.requireStable(station);
        Map<String, Estimator> estimators = options.estimators.isEmpty() ? maximumLikelihood() : options.estimators;
        Observer observer = Simulation.of(station)
                .seed(options.seed)
                .workers(options.workers)
                .observer();
        options.monitor.begin("sampling", (long) options.replications * options.sizes.size());
        List<Performance> rows = new ArrayList<>();
        for (SampleSize size : options.sizes) {
            Map<BiasTrial.Key, ErrorSums> sums = sample(new BiasTrial(
                    station,
                    observer,
                    estimators,
                    size,
                    options.truth,
                    options.replications,
                    options.resamples,
                    options.seed));
            if (options.monitor.isCancelled()) {
                break;
            }
            rows.addAll(performances(size, sums));
        }
        return List.copyOf(rows);
    }

    int replications() {
        return options.replications;
    }

    double alpha() {
        return options.alpha;
    }

    int sizeCount() {
        return options.sizes.size();
    }

    /** The conditional approach is always asked for, since its refusal says why a station has no estimator. */
    private Map<String, Estimator> maximumLikelihood() {
        Map<String, Estimator> all = new LinkedHashMap<>();
        Stream.concat(Stream.of(Approach.CONDITIONAL), MaximumLikelihood.approaches(station).stream())
                .forEach(approach -> all.put(approach.label(), MaximumLikelihood.of(station, approach)));
        return all;
    }

    private Map<BiasTrial.Key, ErrorSums> sample(BiasTrial trial) {
        Map<BiasTrial.Key, ErrorSums> sums = new LinkedHashMap<>();
        options.workers
                .map((options.replications - 1) / BiasTrial.SAMPLES_PER_TASK + 1, trial, options.monitor)
                .forEach(part -> part.forEach((key, errors) -> sums.merge(key, errors, ErrorSums::plus)));
        return sums;
    }

    /** Every row of every size gets an equal share of alpha. */
    private List<Performance> performances(SampleSize size, Map<BiasTrial.Key, ErrorSums> sums) {
        double tail = options.alpha / (2.0 * Math.max(1, sums.size()) * options.sizes.size());
        double z = -StudentDist.inverseF(options.replications - 1, tail);
        List<Performance> rows = new ArrayList<>();
        sums.forEach((key, errors) -> rows.add(errors.performance(
                key.method(),
                key.parameter(),
                size,
                requireNonNull(options.truth.get(key.parameter())),
                options.replications,
                z,
                options.tolerance)));
        return rows;
    }

    private BiasStudy with(Consumer<Options> change) {
        return new BiasStudy(station, options.with(change));
    }
}
