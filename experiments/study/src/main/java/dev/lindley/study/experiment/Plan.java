package dev.lindley.study.experiment;

import dev.lindley.analytic.Solver;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.study.experiment.internal.ControlVariates;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How to simulate, as a value that can be stored with results. Zero leaves a length or a count to the simulator.
 *
 * @param warmup −1 for the automatic choice
 * @param rng {@code xoshiro} or {@code mrg32k3a}
 */
public record Plan(
        long customers,
        double horizon,
        int replications,
        double precision,
        double confidence,
        long warmup,
        String rng,
        VarianceReduction reduction,
        long seed)
        implements Serializable {
    public static final Plan DEFAULT = new Plan(0, 0, 0, 0, 0.95, -1, "xoshiro", VarianceReduction.AUTO, 1);

    /** Control variates are fitted to the groups, which takes more of them. */
    private static final int CONTROLLED_REPLICATIONS = 64;

    public Plan {
        rng = rng.toLowerCase(Locale.ROOT);
        Generator chosen = generator(rng);
        Require.that(
                customers == 0 || (horizon == 0 && precision == 0),
                "customers",
                "cannot go with a horizon or a precision; give one of them");
        Require.that(
                reduction != VarianceReduction.QUASI || horizon > 0,
                "variance_reduction",
                "quasi-Monte Carlo needs a finite horizon");
        Require.that(
                reduction.generator().isEmpty() || chosen.equals(Generator.XOSHIRO),
                "rng",
                "cannot be chosen together with " + reduction.label() + " variance reduction");
        Require.fraction("confidence", confidence);
        Require.between("customers", customers, 0, 1_000_000_000_000L);
        Require.between("replications", replications, 0, 100_000_000);
        Require.between("warmup", warmup, -1, 1_000_000_000_000L);
        Require.nonNegative("horizon", horizon);
        if (precision != 0) {
            Require.fraction("precision", precision);
        }
    }

    /** The generator that {@code rng} names, in any letter case. */
    public static Generator generator(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "xoshiro" -> Generator.XOSHIRO;
            case "mrg32k3a" -> Generator.MRG32K3A;
            default -> throw new BadInputException("rng", "'" + name + "' is not known; choose from xoshiro, mrg32k3a");
        };
    }

    /** The simulation of these metrics, or of the defaults if there are none. */
    public Simulation of(Model model, List<Metric> metrics) {
        if (horizon == 0) {
            Solver.requireStable(model);
        }
        Set<Metric> controls = ControlVariates.of(this, model).keySet();
        Simulation simulation = Simulation.of(model)
                .seed(seed)
                .confidence(confidence)
                .generator(reduction.generator().orElse(generator(rng)))
                .metrics(metrics);
        if (!controls.isEmpty()) {
            simulation = simulation
                    .metrics(Stream.concat(orDefaults(metrics, model).stream(), controls.stream())
                            .toList())
                    .replications(CONTROLLED_REPLICATIONS);
        }
        if (reduction != VarianceReduction.AUTO) {
            simulation = simulation.martingaleControls(reduction == VarianceReduction.MARTINGALE);
        }
        simulation = customers > 0 ? simulation.customers(customers) : simulation;
        simulation = horizon > 0 ? simulation.horizon(horizon) : simulation;
        simulation = precision > 0 ? simulation.precision(precision) : simulation;
        simulation = warmup >= 0 ? simulation.warmup(warmup) : simulation;
        return replications > 0 ? simulation.replications(replications) : simulation;
    }

    /** The estimates of a run of this plan, corrected by its control variates if it has any. */
    public Map<Metric, Interval> estimates(Model model, List<Metric> metrics, Results results) {
        Map<Metric, Interval> estimates = new LinkedHashMap<>();
        for (Metric metric : orDefaults(metrics, model)) {
            Interval plain = results.get(metric);
            boolean controlled = reduction == VarianceReduction.CONTROL
                    && plain.precision() < 0.5
                    && plain.standardError() > 0
                    && metric.asPercentile().isEmpty()
                    && !results.isSparse(metric);
            estimates.put(metric, controlled ? jackknife(model, metric, results).interval(confidence) : plain);
        }
        return estimates;
    }

    Jackknife jackknife(Model model, Metric metric, Results results) {
        return results.jackknife(metric)
                .controlled(ControlVariates.of(this, model).entrySet().stream()
                        .filter(control -> !control.getKey().equals(metric))
                        .map(control -> results.jackknife(control.getKey()).map(x -> x / control.getValue() - 1))
                        .toList());
    }

    /** The settings that differ from "left to the simulator", under the keys of a study file. An automatic variance reduction that comes to none is given as that. */
    public Map<String, Object> tree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        if (customers > 0) {
            tree.put("customers", customers);
        }
        if (horizon > 0) {
            tree.put("horizon", horizon);
        }
        if (replications > 0) {
            tree.put("replications", replications);
        }
        if (precision > 0) {
            tree.put("precision", precision);
        }
        if (warmup >= 0) {
            tree.put("warmup", warmup);
        }
        tree.put("confidence", confidence);
        tree.put("rng", rng);
        boolean idle = reduction == VarianceReduction.AUTO && precision == 0;
        tree.put("variance_reduction", (idle ? VarianceReduction.NONE : reduction).label());
        tree.put("seed", seed);
        return tree;
    }

    private static List<Metric> orDefaults(List<Metric> metrics, Model model) {
        return metrics.isEmpty() ? Metrics.defaults(model) : metrics;
    }
}
