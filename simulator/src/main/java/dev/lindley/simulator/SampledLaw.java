package dev.lindley.simulator;

import dev.lindley.model.Interval;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A test of whether a run's draws come from the law that the model names. Martingale controls would correct for a faulty
 * sampler, and so hide it.
 *
 * @param name that of its stream
 * @param statistic the average that fits worst if the test fails, and otherwise the mean; X is the draw
 * @param observed with the interval that holds the expected value, unless the sampler is wrong
 */
public record SampledLaw(String name, String statistic, double expected, Interval observed, long draws) {
    public boolean fits() {
        return observed.contains(expected);
    }

    /**
     * One test for each law that was drawn from. If all samplers are right, any fails with at most this probability.
     *
     * @param dependent how many runs share their random numbers, and so count as one
     */
    static List<SampledLaw> test(DrawPlan plan, List<Drawn> drawn, int dependent, double probability) {
        int terms = IntStream.range(0, drawn.size())
                .map(i -> plan.terms(i).map(own -> own.useful().size()).orElse(0))
                .sum();
        List<SampledLaw> tests = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            String name = plan.origins().get(i).name();
            Drawn draws = drawn.get(i);
            plan.terms(i)
                    .filter(own -> draws.count() > 0)
                    .flatMap(own -> own.useful().stream()
                            .map(term -> test(name, own, term, draws, dependent, probability / terms))
                            .max(Comparator.comparingDouble(SampledLaw::misfit)))
                    .ifPresent(tests::add);
        }
        return List.copyOf(tests);
    }

    private static SampledLaw test(String name, Terms terms, int term, Drawn drawn, int dependent, double probability) {
        double count = (double) drawn.count();
        double mean = terms.inUnits(term, drawn.sum(term) / count);
        double reach = terms.inUnits(term, terms.mostDeviation(term, count / dependent, probability));
        Interval observed = new Interval(mean, Double.NaN, mean - reach, mean + reach);
        return new SampledLaw(name, terms.name(term), terms.inUnits(term, terms.mean(term)), observed, drawn.count());
    }

    private double misfit() {
        return fits() ? 0 : Math.abs(observed.value() - expected) / observed.halfWidth();
    }
}
