package dev.lindley.analytic;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.internal.network.NetworkMethods;
import dev.lindley.analytic.internal.station.StationMethods;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        List<String> limits = new ArrayList<>();
        Optional<Solution> builtIn = first(methods(model).values(), model, limits);
        return builtIn.filter(Solution::isExact)
                .or(() -> first(ServiceLoader.load(Method.class), model, limits))
                .or(() -> builtIn)
                .orElseThrow(() -> new NoAnswerException(
                        UNSUPPORTED,
                        "there is no exact method for this model: "
                                + (limits.isEmpty() ? obstacle(model) : limits.get(0)) + ". Use simulate instead"));
    }

    /** The steady state by the built-in method with this name, which lets two methods check each other. */
    public static Solution solve(Model model, String method) {
        Method chosen = methods(model).get(method);
        if (chosen == null) {
            throw new BadInputException(
                    "method",
                    "there is no '" + method + "'; "
                            + Text.suggestion(method, methods(model).keySet()));
        }
        requireStable(model);
        return chosen.solve(model)
                .orElseThrow(() ->
                        new NoAnswerException(UNSUPPORTED, "the method '" + method + "' does not apply to this model"));
    }

    /** As {@link Model#requireStable()}, but it also knows the rate of an overflow. */
    public static void requireStable(Model model) {
        model.requireStable();
        if (model instanceof Station station) {
            station.requireArrivals();
            if (!station.hasClasses() && station.canWait() && station.arrivals() instanceof Overflow overflow) {
                double rate = overflow.from().stream()
                        .flatMap(primary -> first(StationMethods.all().values(), primary, new ArrayList<>()).stream())
                        .filter(Solution::isExact)
                        .mapToDouble(group -> group.get(Metric.ARRIVAL_RATE) * group.get(Metric.P_LOSS))
                        .sum();
                if (rate > 1e-50) {
                    station.toBuilder().arrivals(new Poisson(rate)).build().requireStable();
                }
            }
        }
    }

    private static Map<String, Method> methods(Model model) {
        return model instanceof Station ? StationMethods.all() : NetworkMethods.all();
    }

    private static Optional<Solution> first(Iterable<Method> methods, Model model, List<String> limits) {
        for (Method method : methods) {
            try {
                Optional<Solution> solution = method.solve(model);
                if (solution.isPresent()) {
                    return solution;
                }
            } catch (NoAnswerException pastLimit) {
                limits.add(String.valueOf(pastLimit.getMessage()));
            }
        }
        return Optional.empty();
    }

    private static String obstacle(Model model) {
        if (!(model instanceof Station s)) {
            return "the network has no product form, and the two-moment approximation covers only open networks with renewal arrivals and without losses, batches, priorities or control";
        }
        if (s.hasClasses()) {
            return "classes are solved for Poisson arrivals without batches or impatience: at one server or equal exponential ones with unlimited room, or where nobody waits";
        }
        if (s.discipline() instanceof Discipline.Ranked) {
            return "it has a discipline of its own";
        }
        if (!s.control().isEmpty()) {
            return "control is solved only for single Poisson arrivals, exponential service and patient customers";
        }
        if (!s.customers().isPatient()) {
            return "patience and balking are solved only for single Poisson arrivals and exponential laws";
        }
        if (s.discipline() == Discipline.Standard.PROCESSOR_SHARING) {
            return "processor sharing is solved only for single Poisson arrivals";
        }
        if (s.population() != Station.UNLIMITED) {
            return "a finite population is solved only for exponential idle times and phase-type service";
        }
        return "a law is not of phase type (exponential, erlang, hyperexponential, phase-type), and the model is none of M/G/1, GI/M/c, M/D/c, M/G/c/c, M/G/inf and MR/Hm/inf";
    }
}
