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
import dev.lindley.simulator.run.Monitor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
    private final Station station;
    private Map<String, Estimator> estimators = Map.of();
    private Map<Parameter, Double> truth;
    private List<SampleSize> sizes =
            List.of(SampleSize.arrivals(20), SampleSize.arrivals(50), SampleSize.arrivals(200));
    private int replications = 4000;
    private int resamples;
    private double tolerance = 0.01;
    private double alpha = 0.001;
    private long seed = 1;
    private Workers workers = Workers.allCores();
    private Monitor monitor = Monitor.NONE;

    private BiasStudy(Station station, Map<Parameter, Double> truth) {
        this.station = station;
        this.truth = truth;
    }

    /** Unless estimators are added, it studies every approach of {@link MaximumLikelihood} that applies. */
    public static BiasStudy of(Station station) {
        return new BiasStudy(station, Parameter.valuesAt(station));
    }

    public BiasStudy estimator(String name, Estimator estimator) {
        Map<String, Estimator> all = new LinkedHashMap<>(estimators);
        all.put(name, estimator);
        return with(s -> s.estimators = all);
    }

    /** The true value of a parameter of your own. */
    public BiasStudy truth(Parameter parameter, double value) {
        Map<Parameter, Double> all = new LinkedHashMap<>(truth);
        all.put(parameter, value);
        return with(s -> s.truth = all);
    }

    public BiasStudy sizes(List<SampleSize> value) {
        return with(s -> s.sizes = value.stream().distinct().toList());
    }

    /** The number of samples of each size. */
    public BiasStudy replications(int value) {
        Require.between("replications", value, 2, 100_000_000);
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
        Map<String, Estimator> all = new LinkedHashMap<>(estimators);
        if (all.isEmpty()) {
            all.put(Approach.CONDITIONAL.label(), MaximumLikelihood.of(station, Approach.CONDITIONAL));
            MaximumLikelihood.approaches(station)
                    .forEach(approach -> all.put(approach.label(), MaximumLikelihood.of(station, approach)));
        }
        Observer observer = Simulation.of(station).seed(seed).workers(workers).observer();
        monitor.begin("sampling", (long) replications * sizes.size());
        List<Performance> rows = new ArrayList<>();
        for (SampleSize size : sizes) {
            Map<BiasTrial.Key, Errors> sums = new LinkedHashMap<>();
            workers.map(
                            (replications - 1) / BiasTrial.SAMPLES_PER_TASK + 1,
                            new BiasTrial(station, observer, all, size, truth, replications, resamples, seed),
                            monitor)
                    .forEach(part -> part.forEach((key, errors) -> sums.merge(key, errors, Errors::plus)));
            if (monitor.isCancelled()) {
                break;
            }
            double z = -StudentDist.inverseF(replications - 1, alpha / (2.0 * Math.max(1, sums.size()) * sizes.size()));
            sums.forEach((key, errors) -> rows.add(errors.performance(
                    key.method(),
                    key.parameter(),
                    size,
                    requireNonNull(truth.get(key.parameter())),
                    replications,
                    z,
                    tolerance)));
        }
        return List.copyOf(rows);
    }

    private BiasStudy with(Consumer<BiasStudy> change) {
        BiasStudy copy = new BiasStudy(station, truth);
        copy.estimators = estimators;
        copy.sizes = sizes;
        copy.replications = replications;
        copy.resamples = resamples;
        copy.tolerance = tolerance;
        copy.alpha = alpha;
        copy.seed = seed;
        copy.workers = workers;
        copy.monitor = monitor;
        change.accept(copy);
        return copy;
    }
}
