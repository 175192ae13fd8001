package dev.lindley.study.experiment;

import static dev.lindley.model.NoAnswerException.Kind.INFEASIBLE;
import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.study.experiment.internal.Failures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The points of a grid that may still be the best, and an account of those that were left out. */
final class Candidates {
    private final Goal goal;
    private final Map<String, Design> designs = new LinkedHashMap<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<RuntimeException> unevaluated = new ArrayList<>();
    private int skipped;

    Candidates(Study study, Goal goal) {
        this.goal = goal;
        List<BadInputException> invalid = new ArrayList<>();
        for (int index = 0; index < study.grid().size(); index++) {
            Map<String, String> point = study.grid().point(index);
            String name = Grid.describe(point);
            try {
                Model model = study.model().with(point).model();
                if (study.plan().horizon() == 0) {
                    Solver.requireStable(model);
                }
                designs.put(name, new Design(name, model, point));
                indices.put(name, index);
            } catch (BadInputException e) {
                invalid.add(e);
                skipped++;
            } catch (RuntimeException failure) {
                account(name, failure);
            }
        }
        if (invalid.size() == study.grid().size()) {
            throw invalid.get(0);
        }
        if (designs.isEmpty()) {
            throw noneIsFeasible(false);
        }
    }

    List<Design> designs() {
        return List.copyOf(designs.values());
    }

    int indexOf(Design design) {
        return requireNonNull(indices.get(design.name()));
    }

    /** Takes out a design that could not be evaluated. Bad input is a fault of the question, so it is thrown on. */
    void leaveOut(Design design, RuntimeException failure) {
        if (failure instanceof BadInputException) {
            throw failure;
        }
        designs.remove(design.name());
        account(design.name(), failure);
    }

    /** The points that are invalid or unstable. */
    int skipped() {
        return skipped;
    }

    /** Whether no point was left out that might have been the best. */
    boolean areComplete() {
        return unevaluated.isEmpty();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Why there is no best point, when none of those that were evaluated will do. */
    RuntimeException noneIsFeasible(boolean interrupted) {
        if (interrupted) {
            return new NoAnswerException(
                    INTERRUPTED, "interrupted before a point had been found that keeps the constraints");
        }
        if (!unevaluated.isEmpty()) {
            return unevaluated.get(0);
        }
        if (designs.isEmpty()) {
            return new NoAnswerException(INFEASIBLE, "every point of the grid is invalid or unstable");
        }
        return new NoAnswerException(
                INFEASIBLE,
                "no point of the grid keeps "
                        + goal.constraints().stream().map(Constraint::toString).collect(Collectors.joining(" and "))
                        + "; widen the grid or relax a constraint");
    }

    private void account(String name, RuntimeException failure) {
        if (Failures.is(UNSTABLE, failure)) {
            skipped++;
        } else {
            unevaluated.add(failure);
            warnings.add(name + " was left out: " + Failures.reason(failure, "evaluating it", List.of()));
        }
    }
}
