package dev.lindley.analytic.solution;

import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import java.util.Optional;

/** A way to solve one family of models. To add your own, name it in {@code META-INF/services}, or pass it to a check. */
@FunctionalInterface
public interface Method {
    /**
     * The steady state of a stable model; empty if it is not of this family.
     *
     * @throws NoAnswerException if it is, but lies past a limit
     */
    Optional<Solution> solve(Model model);
}
