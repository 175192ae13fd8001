package dev.lindley.analytic.internal.check;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.classes;
import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.cycle;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Balking;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SelfCheckTest {
    private static final Station IMPATIENT = queue(3).servers(2)
            .capacity(5)
            .patience(Exponential.withMean(1))
            .balking(new Balking(List.of(0.8)))
            .build();
    private static final Station CONTROLLED =
            queue(1).control(List.of(new Level(0.5, 4, 2))).build();
    private static final Station TWO_CLASSES = classes(
                    Discipline.Standard.PRIORITY,
                    customers("x", 0.2, Exponential.withMean(1)),
                    customers("y", 0.3, Exponential.withMean(1)))
            .build();
    private static final Network CLOSED =
            cycle(node("a", Exponential.withMean(1)), node("b", Exponential.withMean(2)), 3);

    /** The model's true solution, with one value put in place of the right one. */
    private static Solution planted(Model model, Metric metric, DoubleUnaryOperator error) {
        Solution right = Solver.solve(model);
        return Solution.builder(model, "planted")
                .value(metric, error.applyAsDouble(right.get(metric)))
                .include(right, Optional::of)
                .build();
    }

    static Stream<Arguments> balancedMetrics() {
        return Map.of(
                        IMPATIENT, "L Lq W Wq utilization throughput arrival_rate p_loss p_balk p_abandon",
                        CONTROLLED, "utilization level0_time_share level1_served_share",
                        TWO_CLASSES, "L x.L y.Lq x.W y.Wq y.throughput x.utilization",
                        CLOSED, "L W a.L b.Wq a.utilization b.throughput")
                .entrySet()
                .stream()
                .flatMap(entry -> Stream.of(entry.getValue().split(" ", -1))
                        .map(name -> Arguments.of(Metric.named(name), entry.getKey())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("balancedMetrics")
    void anErrorOfOneInAThousandIsFoundAtOnce(Metric metric, Model model) {
        assertThat(SelfCheck.of(planted(model, metric, value -> value)).get(metric))
                .isPositive();
        assertRefused(
                INACCURATE, () -> SelfCheck.of(planted(model, metric, value -> 1.001 * value)), "failed its own check");
    }

    @Test
    void theSolutionOfAnotherModelIsFoundThoughItBalances() {
        assertRefused(
                INACCURATE,
                () -> SelfCheck.of(mistaken(queue(0.5).build(), queue(0.6).build())),
                "the model's arrival rate");
        assertRefused(
                INACCURATE,
                () -> SelfCheck.of(mistaken(
                        queue(1).population(3).build(), queue(1).population(4).build())),
                "population");
        assertRefused(
                INACCURATE,
                () -> SelfCheck.of(mistaken(
                        CLOSED, cycle(node("a", Exponential.withMean(1)), node("b", Exponential.withMean(2)), 4))),
                "population");
    }

    private static Solution mistaken(Model asked, Model solved) {
        return Solution.builder(asked, "planted")
                .include(Solver.solve(solved), Optional::of)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"p_wait, 1.001", "p_empty, -1e-12", "W_sd, -1", "switch_rate, -1"})
    void anImpossibleValueIsRefusedWhenItIsAskedFor(String name, double value) {
        Solution solution = SelfCheck.of(planted(CONTROLLED, Metric.named(name), right -> value));
        assertRefused(INACCURATE, () -> solution.get(Metric.named(name)), name + " cannot be");
    }

    @Test
    void aDistributionIsHeldToLittlesLawOnlyWhenItIsNeeded() {
        Station station = queue(0.5).build();
        Solution solution = SelfCheck.of(Solution.builder(station, "planted")
                .value(W, 2)
                .distribution(W, () -> Laws.distribution(Exponential.withMean(2.001)))
                .include(Solver.solve(station), Optional::of)
                .build());
        assertThat(solution.get(W)).isEqualTo(2);
        for (Metric readOff : List.of(W.sd(), W.percentile(95))) {
            assertRefused(INACCURATE, () -> solution.get(readOff), "the mean of the distribution");
        }
    }

    @Test
    void aResidualThatIsNotANumberFails() {
        assertRefused(INACCURATE, () -> Residual.requireSmall("x = y", Double.NaN, 1), "x = y");
        assertRefused(INACCURATE, () -> Residual.requireSmall("x = y", Double.POSITIVE_INFINITY, 1), "x = y");
    }
}
