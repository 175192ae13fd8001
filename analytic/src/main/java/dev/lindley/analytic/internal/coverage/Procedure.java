package dev.lindley.analytic.internal.coverage;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Model;
import java.util.Optional;
import java.util.function.Function;

/** One way to solve models, with the declaration of which. */
public record Procedure<M extends Model>(Coverage<M> coverage, Function<M, Solution> solver) {
    /**
     * The steady state of a stable model, not yet checked.
     *
     * @throws IllegalArgumentException if the model is not covered
     */
    public Solution solve(Model model) {
        Optional<Obstacle> obstacle = coverage.obstacles(model).findFirst();
        if (obstacle.isPresent()) {
            throw new IllegalArgumentException("the procedure " + obstacle.get().text());
        }
        return solver.apply(coverage.type().cast(model));
    }
}
