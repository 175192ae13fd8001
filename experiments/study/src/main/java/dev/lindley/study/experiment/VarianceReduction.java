package dev.lindley.study.experiment;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import dev.lindley.simulator.random.Generator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Ways to get narrower intervals from the same number of customers. */
public enum VarianceReduction {
    NONE,
    /** Replications in pairs with mirrored random numbers. */
    ANTITHETIC,
    /** Corrects each estimate by how far the run's own arrival rates and service times fell from their known means. */
    CONTROL,
    /** Randomised quasi-Monte Carlo in sets of 256 replications, for short finite horizons. */
    QUASI;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Optional<Generator> generator() {
        return this == ANTITHETIC
                ? Optional.of(Generator.antithetic())
                : this == QUASI ? Optional.of(Generator.sobol(8)) : Optional.empty();
    }

    /** The metrics with exactly known means. Over a finite horizon only a Poisson process keeps its long-run rate. */
    Map<Metric, Double> controls(Model model, boolean finite) {
        Map<Metric, Double> means = new LinkedHashMap<>();
        for (Station station : this != CONTROL
                ? List.<Station>of()
                : model instanceof Network network ? network.stations() : List.of((Station) model)) {
            for (CustomerClass c : station.classes()) {
                means.put(
                        Metric.SERVICE_TIME.in(c.name()).in(model instanceof Network ? station.name() : ""),
                        c.service().mean());
                if (model instanceof Station
                        && station.population() == Station.UNLIMITED
                        && (!finite
                                || requireNonNull(c.arrivals()).poissonRate().isPresent())) {
                    c.offeredRate().ifPresent(rate -> means.put(Metric.ARRIVAL_RATE.in(c.name()), rate));
                }
            }
        }
        return means.size() <= 8 ? means : Map.of();
    }
}
