package dev.lindley.analytic.internal.registry;

import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.analytic.solution.internal.Setback;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tries methods on a stable model until one answers. */
public final class Selection {
    private final Model model;
    private final List<Setback> setbacks = new ArrayList<>();

    private Selection(Model model) {
        this.model = model;
    }

    /**
     * The first built-in solution if it is exact; else the first of the user's own; else the built-in approximation. It
     * carries the failures that came before it.
     */
    public static Solution best(Model model, List<BuiltInMethod> builtIn, Iterable<Method> own) {
        Selection selection = new Selection(model);
        Optional<Solution> first = selection.firstBuiltIn(builtIn);
        Solution best = first.filter(Solution::isExact)
                .or(() -> selection.firstOwn(own))
                .or(() -> first)
                .orElseThrow(() -> selection.refusal(builtIn));
        return best.after(Stream.concat(selection.setbacks.stream(), best.setbacks().stream())
                .toList());
    }

    private Optional<Solution> firstBuiltIn(List<BuiltInMethod> methods) {
        return methods.stream()
                .filter(method -> method.covers(model))
                .flatMap(method -> attempt(method.name(), () -> Optional.of(method.solve(model))).stream())
                .findFirst();
    }

    private Optional<Solution> firstOwn(Iterable<Method> methods) {
        for (Method method : methods) {
            Optional<Solution> solution = attempt(method.getClass().getName(), () -> method.solve(model));
            if (solution.isPresent()) {
                return solution;
            }
        }
        return Optional.empty();
    }

    /** Instability is the model's fault and not the method's, so no other method may answer after it. */
    private Optional<Solution> attempt(String name, Supplier<Optional<Solution>> method) {
        try {
            return method.get();
        } catch (NoAnswerException none) {
            if (none.kind() == UNSTABLE) {
                throw none;
            }
            setbacks.add(Setback.of(name, none));
            return Optional.empty();
        }
    }

    private NoAnswerException refusal(List<BuiltInMethod> methods) {
        if (!setbacks.isEmpty()) {
            Setback first = setbacks.get(0);
            return new NoAnswerException(first.kind(), first.text() + ". Use simulate instead");
        }
        Shortfall nearest = Shortfall.nearest(methods, model);
        return new NoAnswerException(
                UNSUPPORTED,
                "there is no exact method for this model: the nearest, '" + nearest.method() + "', " + nearest.text()
                        + ". Use simulate instead");
    }
}
