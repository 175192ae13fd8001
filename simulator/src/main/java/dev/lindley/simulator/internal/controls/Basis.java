package dev.lindley.simulator.internal.controls;

import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.StateSums;
import dev.lindley.simulator.internal.draws.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The candidate controls. Each is the sum, over the draws X from one origin, of f(state before the draw) × (g(X) − E g(X)),
 * where g is one of the origin's {@link Terms}. Whatever f is, that has expectation zero (Henderson and Glynn,
 * "Approximating Martingales for Variance Reduction in Markov Process Simulation"). Here f runs over 1, the state, and
 * hinges at the state's quantiles, which together make any broken line, and a parabola above the median for the spreads.
 */
final class Basis {
    /** The shares of the draws that are made below each hinge. Rare events happen in the outer ones. */
    private static final double[] HINGES = {0.005, 0.03, 0.12, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98, 0.995, 0.999};

    /** A hinge beyond which fewer batches went would be fitted to a few excursions, and do harm on the next. */
    private static final int WITNESSES = 48;

    private static final int WILD = 2;

    /** The controls of one view of one origin: every feature with every useful term. The features are flat beyond the least and the most state, since the fit says nothing of what lies there. */
    private record Family(
            int origin, int view, Terms terms, List<DoubleUnaryOperator> features, double least, double most) {
        int size() {
            return features.size() * terms.useful().size();
        }
    }

    private final List<Family> families = new ArrayList<>();

    /** @param batches what each batch of the training runs drew, which places the hinges */
    Basis(DrawPlan plan, List<List<Drawn>> batches) {
        for (int origin = 0; origin < plan.origins().size(); origin++) {
            int index = origin;
            List<Drawn> own = batches.stream().map(batch -> batch.get(index)).toList();
            int views = own.stream().mapToInt(Drawn::views).max().orElse(0);
            for (int view = 0; view < views; view++) {
                int which = view;
                List<StateSums> seen = own.stream()
                        .map(drawn -> drawn.view(which))
                        .filter(sums -> sums.slots() > 0)
                        .toList();
                if (seen.size() >= WITNESSES) {
                    families.add(new Family(
                            origin,
                            view,
                            plan.terms(origin).orElseThrow(),
                            features(seen),
                            -extreme(seen, batch -> -batch.state(0)),
                            extreme(seen, batch -> batch.state(batch.slots() - 1))));
                }
            }
        }
    }

    int size() {
        return families.stream().mapToInt(Family::size).sum();
    }

    /** The value of every control over a stretch of a run. */
    double[] evaluate(List<Drawn> drawn) {
        double[] controls = new double[size()];
        int first = 0;
        for (Family family : families) {
            add(family, drawn.get(family.origin()).view(family.view()), controls, first);
            first += family.size();
        }
        return controls;
    }

    private static void add(Family family, StateSums sums, double[] controls, int first) {
        List<Integer> terms = family.terms().useful();
        double[] surprises = new double[terms.size()];
        for (int slot = 0; slot < sums.slots(); slot++) {
            if (sums.count(slot) == 0) {
                continue;
            }
            for (int t = 0; t < surprises.length; t++) {
                surprises[t] = sums.sum(slot, terms.get(t))
                        - sums.count(slot) * family.terms().mean(terms.get(t));
            }
            int at = first;
            double state = Math.max(family.least(), Math.min(family.most(), sums.state(slot)));
            for (DoubleUnaryOperator feature : family.features()) {
                double weight = feature.applyAsDouble(state);
                for (double surprise : surprises) {
                    controls[at++] += weight * surprise;
                }
            }
        }
    }

    /** The greatest of the batches' values, but for a few that may be wild. */
    private static double extreme(List<StateSums> batches, ToDoubleFunction<StateSums> value) {
        return batches.stream().mapToDouble(value).sorted().toArray()[batches.size() - 1 - WILD];
    }

    /** A hinge opens away from the middle, so that the outer ones differ from the state itself as much as they can. */
    private static List<DoubleUnaryOperator> features(List<StateSums> batches) {
        StateSums all = batches.stream().reduce(StateSums::plus).orElseThrow();
        List<DoubleUnaryOperator> features = new ArrayList<>(List.of(state -> 1, state -> state));
        double draws = IntStream.range(0, all.slots()).mapToDouble(all::count).sum();
        double passed = 0;
        for (int slot = 0; slot < all.slots(); slot++) {
            double before = passed / draws;
            passed += all.count(slot);
            double after = passed / draws;
            if (before > 0 && after < 1 && Arrays.stream(HINGES).anyMatch(share -> before < share && share <= after)) {
                double knot = all.state(slot);
                double side = after < 0.5 ? -1 : 1;
                DoubleUnaryOperator hinge = state -> Math.max(0, side * (state - knot));
                long witnesses = batches.stream()
                        .filter(batch -> hinge.applyAsDouble(batch.state(side < 0 ? 0 : batch.slots() - 1)) > 0)
                        .count();
                if (witnesses >= WITNESSES) {
                    features.add(hinge);
                }
            }
            if (before < 0.5 && after >= 0.5) {
                double median = all.state(slot);
                features.add(state -> Math.pow(Math.max(0, state - median), 2));
            }
        }
        return features;
    }
}
