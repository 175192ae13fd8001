package dev.lindley.simulator.internal.diagnosis;

import static dev.lindley.model.Discipline.Standard.FCFS;
import static dev.lindley.model.Discipline.Standard.LCFS;
import static dev.lindley.model.Discipline.Standard.PREEMPTIVE;
import static dev.lindley.model.Discipline.Standard.PROCESSOR_SHARING;
import static dev.lindley.model.Discipline.Standard.RANDOM;
import static dev.lindley.simulator.internal.diagnosis.HiddenLoads.back;
import static dev.lindley.simulator.internal.diagnosis.HiddenLoads.behindALoss;
import static dev.lindley.simulator.internal.diagnosis.HiddenLoads.inTandem;
import static dev.lindley.simulator.internal.diagnosis.HiddenLoads.overflowOfOne;
import static dev.lindley.simulator.internal.diagnosis.HiddenLoads.underImpatient;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Monitor;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthTrialTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    private static Stability stability(Model model) {
        return GrowthTrial.of(model, Monitor.NONE);
    }

    /** Impatient customers at a load of 0.5 beside patient ones who come by overflow. */
    private static Station mixed(Discipline discipline, double patience, double patientLoad) {
        CustomerClass impatient = new CustomerClass(
                "a",
                Poisson.withRate(0.5),
                Exponential.withMean(1),
                Batch.single(),
                Exponential.withMean(patience),
                Balking.NEVER);
        return Station.builder()
                .discipline(discipline)
                .classes(List.of(impatient, CustomerClass.of("b", overflowOfOne(), Exponential.withMean(patientLoad))))
                .build();
    }

    /** Each station has a load of 0.7, but the two slow classes are never served at once, and need 1.2 together. */
    private static Network rybkoStolyar() {
        return Network.open(
                List.of(crossing("west", "x", "y"), crossing("east", "y", "x")),
                List.of(new Route("west", "east", "x", 1), new Route("east", "west", "y", 1)));
    }

    private static Station crossing(String name, String entering, String leaving) {
        return Station.builder()
                .name(name)
                .discipline(PREEMPTIVE)
                .classes(List.of(
                        CustomerClass.of(leaving, null, Exponential.withMean(0.6)),
                        CustomerClass.of(entering, Poisson.withRate(1), Exponential.withMean(0.1))))
                .build();
    }

    /** A front station that loses next to nobody, which is enough to hide the load behind it. */
    private static Station.Builder gate() {
        return queue(1).service(Exponential.withMean(0.01)).capacity(100_000);
    }

    static Stream<Arguments> overloaded() {
        return Stream.of(
                arguments("class 'b'", underImpatient(PREEMPTIVE, 0.5)),
                arguments("class 'b'", underImpatient(PREEMPTIVE, 0.315)),
                arguments("class 'b'", underImpatient(LCFS, 0.9)),
                arguments("class 'b'", mixed(FCFS, 10, 1.05)),
                arguments("class 'b'", mixed(RANDOM, 10, 1.05)),
                arguments("station 'back'", behindALoss(back(1.02))),
                arguments("station 'back'", behindALoss(back(1).service(new Pareto(1.5, 1.5)))),
                arguments("station 'back'", behindALoss(back(1.3).control(List.of(new Level(1.1, 1000, 500))))),
                arguments(
                        "the queue",
                        back(1.03).arrivals(overflowOfOne()).discipline(LCFS).build()),
                arguments(
                        "the queue",
                        back(1.03)
                                .arrivals(overflowOfOne())
                                .discipline(PROCESSOR_SHARING)
                                .build()),
                arguments(
                        "the queue",
                        back(0.02)
                                .arrivals(new Overflow(List.of(
                                        queue(1100).servers(1000).capacity(1000).build())))
                                .build()),
                arguments("' at station '", rybkoStolyar()));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("overloaded")
    void aHiddenOverloadIsFoundAndNamed(String name, Model model) {
        assertThat(model.instability()).isEmpty();
        assertThat(stability(model).overload().orElseThrow()).contains(name, "is unstable");
    }

    static Stream<Model> busy() {
        return Stream.of(
                underImpatient(PREEMPTIVE, 0.28),
                behindALoss(back(0.99)),
                behindALoss(back(1.3).control(List.of(new Level(0.5, 2000, 1500)))),
                behindALoss(back(1.3)
                        .balking(new Balking(Stream.concat(Collections.nCopies(2000, 1.0).stream(), Stream.of(0.5))
                                .toList()))),
                behindALoss(back(990).servers(1000)),
                mixed(FCFS, 300, 0.8));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("busy")
    void aLineThatGrowsAtFirstAndThenKeepsUpPasses(Model model) {
        assertThat(stability(model)).isEqualTo(Stability.Open.BY_TRIAL);
    }

    static Stream<Model> deceptive() {
        List<List<Double>> slowPhases = List.of(List.of(-1.2 - 1e-7, 1e-7), List.of(5e-7, -0.01 - 5e-7));
        return Stream.of(
                behindALoss(back(1)),
                behindALoss(back(9900).servers(10_000)),
                behindALoss(back(1).service(new Pareto(1.5, 0.95))),
                mixed(FCFS, 10_000, 0.95),
                mixed(RANDOM, 1000, 0.95),
                inTandem(gate().arrivals(Poisson.withRate(1e-4)).batch(new Batch.Fixed(10_000)), back(0.9)),
                inTandem(gate().arrivals(new Pareto(1.1, 1)), back(0.9)),
                inTandem(
                        gate().arrivals(new MarkovianArrivals(
                                slowPhases, List.of(List.of(1.2, 0.0), List.of(0.0, 0.01)))),
                        back(0.95)));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{index}")
    @MethodSource("deceptive")
    void aLineThatIsNotOverloadedIsNeverCalledUnstable(Model model) {
        assertThat(stability(model).overload()).isEmpty();
    }

    @Test
    void theDescriptionDecidesWhereItCan() {
        assertThat(stability(queue(1.5).build()).overload().orElseThrow()).contains("its load is 1.5");
        assertThat(Stream.of(
                                queue(0.999999).build(),
                                queue(5).patience(Exponential.withMean(1e9)).build(),
                                underImpatient(FCFS, 0.999),
                                behindALoss(back(5).capacity(1_000_000)))
                        .map(GrowthTrialTest::stability))
                .containsOnly(Stability.Open.BY_DESCRIPTION);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void theUnitOfTimeDoesNotMatter(double unit) {
        DoubleFunction<Model> model = u ->
                inTandem(queue(2 / u).service(Exponential.withMean(0.5 * u)).capacity(1), back(1.1 * u));
        assertThat(stability(model.apply(unit)))
                .isEqualTo(stability(model.apply(1)))
                .isInstanceOf(Stability.Unstable.class);
    }
}
