package dev.lindley.analytic.internal.registry;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.internal.check.SelfCheck;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Feature;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A method by its name: one procedure, or several for kindred models, best first. */
public record BuiltInMethod(String name, List<Procedure<?>> procedures) {
    static BuiltInMethod of(String name, Procedure<?>... procedures) {
        return new BuiltInMethod(name, List.of(procedures));
    }

    public boolean covers(Model model) {
        return procedureFor(model).isPresent();
    }

    /** The features that some procedure of it handles. */
    public Set<Feature> features() {
        return procedures.stream()
                .flatMap(procedure -> procedure.coverage().features().stream())
                .collect(Collectors.toSet());
    }

    /**
     * The steady state of a stable model, which has passed its own check.
     *
     * @throws NoAnswerException with what stands in the way, if the model is not covered
     */
    public Solution solve(Model model) {
        Procedure<?> procedure = procedureFor(model)
                .orElseThrow(() -> new NoAnswerException(
                        UNSUPPORTED,
                        "the method '" + name + "' does not apply to this model: it "
                                + Shortfall.nearest(List.of(this), model).text()));
        return SelfCheck.of(procedure.solve(model));
    }

    private Optional<Procedure<?>> procedureFor(Model model) {
        return procedures.stream()
                .filter(procedure -> procedure.coverage().covers(model))
                .findFirst();
    }
}
