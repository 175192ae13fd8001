package dev.lindley.simulator.internal.controls;

import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.FarTail;
import dev.lindley.simulator.internal.draws.StateSums;
import dev.lindley.simulator.internal.draws.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The candidate controls. Each is the sum, over the draws X from one origin, of f(state before the draw) × (g(X) − E g(X)),
 * where g is one of the origin's {@link Terms}. Whatever f is, that has expectation zero (Henderson and Glynn,
 * "Approximating Martingales for Variance Reduction in Markov Process Simulation"). Here f runs over 1, the state, hinges at
 * the state's quantiles, which together make any broken line, and a parabola above the median for the spreads. A {@link FarTail}
 * is too rare to be weighed by the state, so it has f = 1 alone.
 */
final class Basis {
    /** The shares of the draws that are made below each hinge. Rare events happen in the outer ones. */
    private static final double[] HINGES = {0.005, 0.03, 0.12, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98, 0.995, 0.999};

    /** A hinge beyond which fewer batches went would be fitted to a few excursions, and do harm on the next. */
    private static final int WITNESSES = 48;

    /** A far tail has a single coefficient, so fewer will do. */
    private static final int TAIL_WITNESSES = 5;

    /** The features are flat beyond the states of all but this many batches, since the fit says nothing of what lies there. */
    private static final int WILD = 2;

    /**
     * A control whose mean is zero only thanks to rare draws is, until they come, a mere sum over the states. It then copies
     * the estimate, fits perfectly, and is wrong. So a run must be expected to hold this many of the draws that count.
     */
    private static final double TELLING_DRAWS = 30;

    /** A function of the state, and the terms that it makes controls with. */
    private static final class Feature {
        final double[] weights;
        final int[] terms;

        Feature(DoubleUnaryOperator weight, IntStream terms) {
            weights = StateSums.tabulate(weight);
            this.terms = terms.toArray();
        }
    }

    /** The controls of one view of one origin. */
    private record Family(int origin, int view, Terms terms, List<Feature> features) {
        int size() {
            return features.stream().mapToInt(feature -> feature.terms.length).sum();
        }
    }

    private record Tail(int origin, FarTail part) {}

    private final List<Family> families = new ArrayList<>();
    private final List<Tail> tails = new ArrayList<>();
    private final int size;

    /**
     * @param batches what each batch of the training runs drew, which places the hinges
     * @param length the length of the run that is to be corrected, as a multiple of theirs
     */
    Basis(DrawPlan plan, List<List<Drawn>> batches, double length) {
        for (int origin = 0; origin < plan.origins().size(); origin++) {
            int index = origin;
            List<Drawn> own = batches.stream().map(batch -> batch.get(index)).toList();
            plan.terms(origin).ifPresent(terms -> {
                addFamilies(index, terms, own, Math.min(1, length));
                if (isTelling(terms.farTail(), own, length)) {
                    tails.add(new Tail(index, terms.farTail()));
                }
            });
        }
        size = families.stream().mapToInt(Family::size).sum() + tails.size();
    }

    /** The run must hold enough of its draws, and the training some: a fit to none would take it for a count of the draws. */
    private static boolean isTelling(FarTail tail, List<Drawn> batches, double length) {
        double draws =
                length * (double) batches.stream().mapToLong(Drawn::count).sum();
        return draws >= TELLING_DRAWS * tail.kurtosis()
                && batches.stream().filter(batch -> batch.inFarTail() > 0).count() >= TAIL_WITNESSES;
    }

    private void addFamilies(int origin, Terms terms, List<Drawn> batches, double share) {
        int views = batches.stream().mapToInt(Drawn::views).max().orElse(0);
        for (int view = 0; view < views; view++) {
            int which = view;
            List<StateSums> seen = batches.stream()
                    .map(drawn -> drawn.view(which))
                    .filter(sums -> sums.slots() > 0)
                    .toList();
            if (seen.size() >= WITNESSES) {
                families.add(new Family(origin, view, terms, features(seen, terms, share)));
            }
        }
    }

    int size() {
        return size;
    }

    /** The value of every control over a stretch of a run. */
    double[] evaluate(List<Drawn> drawn) {
        double[] controls = new double[size];
        int first = 0;
        for (Family family : families) {
            add(family, drawn.get(family.origin()).view(family.view()), controls, first);
            first += family.size();
        }
        for (Tail tail : tails) {
            Drawn own = drawn.get(tail.origin());
            controls[first++] =
                    own.inFarTail() - (double) own.count() * tail.part().mean();
        }
        return controls;
    }

    private static void add(Family family, StateSums sums, double[] controls, int first) {
        double[][] surprises = new double[Terms.COUNT][sums.slots()];
        for (int term = 0; term < Terms.COUNT; term++) {
            for (int slot = 0; slot < sums.slots(); slot++) {
                surprises[term][slot] =
                        sums.sum(slot, term) - sums.count(slot) * family.terms().mean(term);
            }
        }
        int at = first;
        for (Feature feature : family.features()) {
            for (int term : feature.terms) {
                controls[at++] = sums.weigh(surprises[term], feature.weights);
            }
        }
    }

    private static List<Feature> features(List<StateSums> batches, Terms terms, double share) {
        StateSums all = batches.stream().reduce(StateSums::plus).orElseThrow();
        double least = -extreme(batches, batch -> -batch.state(0));
        double most = extreme(batches, batch -> batch.state(batch.slots() - 1));
        List<Feature> features = new ArrayList<>();
        for (DoubleUnaryOperator shape : shapes(batches, all)) {
            DoubleUnaryOperator weight = state -> shape.applyAsDouble(Math.max(least, Math.min(most, state)));
            double draws = share * effectiveDraws(weight, all);
            features.add(new Feature(
                    weight,
                    terms.useful().stream()
                            .mapToInt(term -> term)
                            .filter(term -> draws >= TELLING_DRAWS * terms.kurtosis(term))));
        }
        return features;
    }

    /** A hinge opens away from the middle, so that the outer ones differ from the state itself as much as they can. */
    private static List<DoubleUnaryOperator> shapes(List<StateSums> batches, StateSums all) {
        List<DoubleUnaryOperator> shapes = new ArrayList<>(List.of(state -> 1, state -> state));
        double draws = sum(state -> 1, all);
        double passed = 0;
        for (int slot = 0; slot < all.slots(); slot++) {
            double before = passed / draws;
            passed += all.count(slot);
            double after = passed / draws;
            double knot = all.state(slot);
            if (before > 0 && after < 1 && Arrays.stream(HINGES).anyMatch(below -> before < below && below <= after)) {
                double side = after < 0.5 ? -1 : 1;
                Predicate<StateSums> wentBeyond =
                        batch -> side * (batch.state(side < 0 ? 0 : batch.slots() - 1) - knot) > 0;
                if (batches.stream().filter(wentBeyond).count() >= WITNESSES) {
                    shapes.add(state -> Math.max(0, side * (state - knot)));
                }
            }
            if (before < 0.5 && after >= 0.5) {
                shapes.add(state -> Math.pow(Math.max(0, state - knot), 2));
            }
        }
        return shapes;
    }

    /** The greatest of the batches' values, but for a few that may be wild. */
    private static double extreme(List<StateSums> batches, ToDoubleFunction<StateSums> value) {
        return batches.stream().mapToDouble(value).sorted().toArray()[batches.size() - 1 - WILD];
    }

    /** (Σf²)² / Σf⁴: how many draws of equal weight would give a sum that is as close to normal. */
    private static double effectiveDraws(DoubleUnaryOperator weight, StateSums all) {
        return Math.pow(sum(state -> Math.pow(weight.applyAsDouble(state), 2), all), 2)
                / sum(state -> Math.pow(weight.applyAsDouble(state), 4), all);
    }

    private static double sum(DoubleUnaryOperator function, StateSums all) {
        return IntStream.range(0, all.slots())
                .mapToDouble(slot -> all.count(slot) * function.applyAsDouble(all.state(slot)))
                .sum();
    }
}
