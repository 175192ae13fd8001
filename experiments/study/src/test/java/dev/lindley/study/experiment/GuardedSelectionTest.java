package dev.lindley.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.ModelFile;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuardedSelectionTest {
    private static Design design(String name, String... lines) {
        return Design.of(name, ModelFile.parse(String.join("\n", lines)).model());
    }

    private static Selection select(String objective, Plan plan, long budget, Design... designs) {
        return Selection.of(
                List.of(designs),
                Goal.minimize(objective),
                List.of(objective),
                plan,
                budget,
                Workers.allCores(),
                Monitor.NONE);
    }

    private static Plan lasting(long customers, VarianceReduction reduction, long seed) {
        return new Plan(customers, 0, 0, 0, 0.95, 1000, "xoshiro", reduction, seed);
    }

    private static Design room(int capacity) {
        return design(
                "room " + capacity,
                "arrivals: {type: poisson, rate: 0.2}",
                "service: {type: exponential, mean: 1}",
                "capacity: " + capacity);
    }

    /** By the Pollaczek-Khinchine formula W is 2 and 2.11, but most short runs of the second find less than 2. */
    @Test
    void aHeavyTailedDesignDoesNotWinByWhatItsRunHasMissed() {
        Design light =
                design("light", "arrivals: {type: poisson, rate: 0.4}", "service: {type: exponential, rate: 0.9}");
        Design heavy = design(
                "heavy", "arrivals: {type: poisson, rate: 0.4}", "service: {type: lognormal, cv: 4, mean: 0.586}");
        assertThat(IntStream.rangeClosed(1, 8)
                        .mapToObj(seed -> select("W", lasting(1000, VarianceReduction.NONE, seed), 1, heavy, light)))
                .allSatisfy(selection ->
                        assertThat(selection.best().orElseThrow().design()).isEqualTo(light));
    }

    @Test
    void whereNoLossWasSeenNothingIsDecidedAndLittleIsSpent() {
        Selection selection = select("p_loss", Plan.DEFAULT, 20_000_000, room(20), room(40), room(30));
        assertThat(selection.decided()).isFalse();
        assertThat(selection.probability()).isZero();
        assertThat(selection.best().orElseThrow().design().name()).isEqualTo("room 40");
        assertThat(selection.warnings()).singleElement().asString().contains("too few of the events behind p_loss");
        assertThat(selection.customers()).isLessThan(2_000_000);
    }

    @Test
    void runsThatNeverDifferedShowASmallDifferenceAndNotNone() {
        Selection brief = select("W", lasting(20, VarianceReduction.NONE, 1), 1, room(20), room(40));
        Interval difference = brief.entries().get(1).differences().get(Metric.W);
        assertThat(difference.value()).isZero();
        assertThat(difference.halfWidth()).isPositive();
        assertThat(brief.decided()).isFalse();
        assertThat(select("W", Plan.DEFAULT, 1_000_000, room(20), room(40)).decided())
                .isTrue();
    }

    /** The first is symmetric, so its L is 9 and not the 1 that a short run finds. */
    @Test
    void aDesignThatCollapsesRarelyDoesNotWin() {
        Design collapsing = design(
                "collapsing",
                "arrivals: {type: poisson, rate: 0.5}",
                "service: {type: exponential, mean: 1}",
                "capacity: 18",
                "control: [{mean: 4, above: 14, below: 5}]");
        Design steady =
                design("steady", "arrivals: {type: poisson, rate: 0.6}", "service: {type: exponential, mean: 1}");
        Selection selection = select("L", lasting(300, VarianceReduction.NONE, 1), 1, collapsing, steady);
        assertThat(selection.decided()).isFalse();
        assertThat(selection.best().orElseThrow().design()).isEqualTo(steady);
    }

    @Test
    void controlsAreTheDefault() {
        ToDoubleFunction<VarianceReduction> error =
                reduction -> select("W", lasting(3000, reduction, 1), 1, room(3), room(4))
                        .entries()
                        .get(0)
                        .estimates()
                        .get(Metric.W)
                        .standardError();
        assertThat(error.applyAsDouble(Plan.DEFAULT.reduction()))
                .isLessThan(error.applyAsDouble(VarianceReduction.NONE) / 2);
    }
}
