package dev.lindley.analytic;

import dev.lindley.analytic.internal.registry.BuiltInMethod;
import dev.lindley.analytic.internal.registry.Methods;
import dev.lindley.analytic.internal.registry.OverflowStability;
import dev.lindley.analytic.internal.registry.Selection;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Solves a model by the best method that applies.
 *
 * <pre>{@code
 * double wait = Solver.solve(queue).get(Metric.WQ);
 * }</pre>
 */
public final class Solver {
    private Solver() {}

    /**
     * The steady state. Methods named in {@code META-INF/services} are tried where no built-in one is exact.
     *
     * @throws NoAnswerException if the model is unstable or no method applies; the message says why
     */
    public static Solution solve(Model model) {
        requireStable(model);
        return Selection.best(model, Methods.forKindOf(model), ServiceLoader.load(Method.class));
    }

    /**
     * The steady state by the built-in method with this name, which lets two methods check each other.
     *
     * @throws NoAnswerException if the model is unstable or the method does not apply; the message says why
     */
    public static Solution solve(Model model, String method) {
        List<BuiltInMethod> methods = Methods.forKindOf(model);
        BuiltInMethod chosen = methods.stream()
                .filter(candidate -> candidate.name().equals(method))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "method",
                        "there is no '" + method + "'; "
                                + Text.suggestion(
                                        method,
                                        methods.stream()
                                                .map(BuiltInMethod::name)
                                                .toList())));
        requireStable(model);
        return chosen.solve(model);
    }

    /** As {@link Model#requireStable()}, but it also knows the rate of an overflow, where that is quick to find. */
    public static void requireStable(Model model) {
        model.requireStable();
        if (model instanceof Station station) {
            station.requireArrivals();
        }
        OverflowStability.require(model);
    }
}
