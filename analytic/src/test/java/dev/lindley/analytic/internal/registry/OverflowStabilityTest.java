package dev.lindley.analytic.internal.registry;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.classes;
import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Models.scaled;
import static dev.lindley.analytic.Models.tandem;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.lindley.analytic.Solver;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Model;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OverflowStabilityTest {
    /** Five erlangs on one trunk overflow at the rate 25/6, which four servers cannot take and five can. */
    private static final Overflow HEAVY = new Overflow(List.of(group(5, 1, Exponential.withMean(1))));

    private static Station.Builder fedBy(Station primary) {
        return queue(1).arrivals(new Overflow(List.of(primary)));
    }

    static List<IntFunction<Model>> placesOfAnOverflow() {
        return List.of(
                servers -> queue(1).arrivals(HEAVY).servers(servers).build(),
                servers -> queue(1).arrivals(HEAVY)
                        .servers(servers)
                        .discipline(Discipline.Standard.PROCESSOR_SHARING)
                        .build(),
                servers -> classes(
                                Discipline.Standard.FCFS,
                                customers("x", 0.1, Exponential.withMean(1)),
                                CustomerClass.of("y", HEAVY, Exponential.withMean(1)))
                        .servers(servers)
                        .build(),
                servers -> tandem(
                        queue(1).arrivals(HEAVY).servers(servers),
                        node("b", Exponential.withMean(1)).servers(9)),
                servers -> tandem(
                        queue(1).arrivals(HEAVY).servers(Station.UNLIMITED),
                        node("b", Exponential.withMean(1)).servers(servers)));
    }

    @ParameterizedTest
    @MethodSource("placesOfAnOverflow")
    void theRateOfAnOverflowCountsWhereverItArrives(IntFunction<Model> withServers) {
        for (double unit : new double[] {1e-9, 1, 1e9}) {
            assertRefused(UNSTABLE, () -> Solver.requireStable(scaled(withServers.apply(4), unit)), "unstable");
            assertThatCode(() -> Solver.requireStable(scaled(withServers.apply(5), unit)))
                    .doesNotThrowAnyException();
        }
    }

    /** E2/M/1/1 refuses the share φ(μ) = (4/5)² of arrivals at the rate 2, though its server could take half. */
    @Test
    void aSmallGroupOfPhaseTypeIsSolved() {
        Station primary = queue(1).arrivals(Erlang.withMean(2, 0.5)).capacity(1).build();
        assertRefused(UNSTABLE, () -> Solver.requireStable(fedBy(primary).build()), "1.28");
    }

    @Test
    void aGroupThatIsNotSolvedRefusesAtLeastWhatItCannotServe() {
        for (Law holding : List.of(new Lognormal(1, 2), Erlang.withMean(40, 1))) {
            Station.Builder primary = queue(12).service(holding).servers(10).capacity(20);
            assertRefused(
                    UNSTABLE, () -> Solver.requireStable(fedBy(primary.build()).build()), "load is 2");
            assertThatCode(() -> Solver.requireStable(
                            fedBy(primary.build()).servers(3).build()))
                    .doesNotThrowAnyException();
            assertThatCode(() -> Solver.requireStable(
                            fedBy(primary.patience(Exponential.withMean(1)).build())
                                    .build()))
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void anOverflowOfNothingIsStable() {
        assertThatCode(() -> Solver.requireStable(
                        fedBy(group(5, 1000, Exponential.withMean(1))).build()))
                .doesNotThrowAnyException();
    }
}
