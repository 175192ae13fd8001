package dev.lindley.benchmarks;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.study.input.ModelFile;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model on which error rates are measured.
 *
 * @param metrics the first is claimed in checks and minimised in selections; the intervals of all are counted
 * @param rival a design that is truly better, by a little more than the tolerance
 */
record Case(String name, List<Metric> metrics, Known subject, Known rival, Lengths lengths) {
    /**
     * A model with its true values, which never come from the simulator.
     *
     * @param horizon zero for the steady state
     */
    record Known(Model model, double horizon, ToDoubleFunction<Metric> truths) {
        static Known solved(ModelFile file) {
            Model model = file.model();
            return new Known(model, 0, metric -> Solver.solve(model).get(metric));
        }

        boolean terminates() {
            return horizon > 0;
        }

        double truth(Metric metric) {
            return truths.applyAsDouble(metric);
        }
    }

    /**
     * Customers in all replications together. They are fixed, so that a more cautious simulator shows as warnings and
     * undecided runs, and is not given longer ones.
     *
     * @param shortRun of a run of fixed length; a terminating run has its horizon instead
     * @param budget of a check, a run to a precision or a selection
     */
    record Lengths(long shortRun, long budget) {}

    /** A steady state whose rival differs in one field. */
    static Case varied(String name, String metrics, String yaml, String field, double rivalValue, Lengths lengths) {
        ModelFile file = ModelFile.parse(yaml);
        ModelFile rival = file.with(Map.of(field, Double.toString(rivalValue)));
        return new Case(name, named(metrics), Known.solved(file), Known.solved(rival), lengths);
    }

    /** A steady state whose rival is a model of another kind. */
    static Case against(String name, String metrics, String yaml, String rivalYaml, Lengths lengths) {
        return new Case(
                name,
                named(metrics),
                Known.solved(ModelFile.parse(yaml)),
                Known.solved(ModelFile.parse(rivalYaml)),
                lengths);
    }

    Metric claimed() {
        return metrics.get(0);
    }

    boolean matches(Pattern pattern) {
        return pattern.matcher(name).find();
    }

    @Override
    public String toString() {
        return name;
    }

    private static List<Metric> named(String metrics) {
        return Stream.of(metrics.split(", ", -1)).map(Metric::named).toList();
    }
}
