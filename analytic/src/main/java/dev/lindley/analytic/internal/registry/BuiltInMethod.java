package dev.lindley.analytic.internal.registry;

import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.internal.check.SelfCheck;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.analytic.solution.internal.Setback;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A method by its name: one procedure, or several for kindred models, best first. */
public record BuiltInMethod(String name, List<Procedure<?>> procedures) {
    static BuiltInMethod of(String name, Procedure<?>... procedures) {
        return new BuiltInMethod(name, List.of(procedures));
    }

    public boolean covers(Model model) {
        return !proceduresFor(model).isEmpty();
    }

    /** The features that some procedure of it handles. */
    public Set<Feature> features() {
        return procedures.stream()
                .flatMap(procedure -> procedure.coverage().features().stream())
                .collect(Collectors.toSet());
    }

    /**
     * The steady state of a stable model, from the first procedure that covers it, answers and passes the check. It
     * carries the failures before that one.
     *
     * @throws NoAnswerException with what stands in the way, if the model is not covered; else the first failure
     */
    public Solution solve(Model model) {
        List<NoAnswerException> failures = new ArrayList<>();
        for (Procedure<?> procedure : proceduresFor(model)) {
            try {
                return SelfCheck.of(procedure.solve(model))
                        .after(failures.stream()
                                .map(failure -> Setback.of(name, failure))
                                .toList());
            } catch (NoAnswerException failure) {
                if (failure.kind() == UNSTABLE) {
                    throw failure;
                }
                failures.add(failure);
            }
        }
        throw failures.isEmpty() ? notCovered(model) : failures.get(0);
    }

    private NoAnswerException notCovered(Model model) {
        return new NoAnswerException(
                UNSUPPORTED,
                "the method '" + name + "' does not apply to this model: it "
                        + Shortfall.nearest(List.of(this), model).text());
    }

    private List<Procedure<?>> proceduresFor(Model model) {
        return procedures.stream()
                .filter(procedure -> procedure.coverage().covers(model))
                .toList();
    }
}
