package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.internal.diagnosis.HiddenLoads;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProcedureTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    private static final Simulation LIGHT = Simulation.of(queue(0.5).build()).metrics(Metric.L);

    static Stream<Arguments> waysToASteadyState() {
        Map<String, Consumer<Simulation>> ways = Map.of(
                "run", Simulation::run,
                "no pilot", s -> s.warmup(0).customers(1000).run(),
                "short pilot", s -> s.warmup(0).customers(1000).replications(1).run(),
                "precision", s -> s.precision(0.1).run(),
                "start", s -> s.start(0.01),
                "observer", Simulation::observer);
        return ways.entrySet().stream().map(way -> Arguments.of(way.getKey(), way.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("waysToASteadyState")
    void aHiddenOverloadIsRefused(String name, Consumer<Simulation> way) {
        assertThatThrownBy(
                        () -> way.accept(
                                Simulation.of(HiddenLoads.underImpatient(Discipline.Standard.PREEMPTIVE, 0.5))),
                        name)
                .isInstanceOfSatisfying(
                        NoAnswerException.class, e -> assertThat(e.kind()).isEqualTo(NoAnswerException.Kind.UNSTABLE))
                .hasMessageContaining("class 'b'");
    }

    /** Were arrivals to go on after the horizon, those at the bottom of this stack would never leave. */
    @Test
    void toAHorizonAHiddenOverloadIsNamedAndEveryoneLeaves() {
        Model stack = HiddenLoads.behindALoss(HiddenLoads.back(2).discipline(Discipline.Standard.LCFS));
        Results run = Simulation.of(stack).horizon(500).metrics(Metric.W).run();
        assertThat(run.warnings()).singleElement().asString().contains("station 'back' is unstable");
        assertThat(run.get(Metric.W).high()).isFinite();
    }

    @Test
    void anOverloadThatExhaustsTheMemoryIsBlamedForIt() {
        Workers exhausted = new Workers() {
            @Override
            public <T> List<T> map(int count, Task<T> task, Monitor monitor) {
                throw new OutOfMemoryError();
            }
        };
        assertThatThrownBy(Simulation.of(queue(2).build()).horizon(1e9).workers(exhausted)::run)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContainingAll("unstable", "shorter");
        assertThatThrownBy(LIGHT.horizon(1e9).workers(exhausted)::run).isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void anEarlierPilotIsReused() {
        Warmup found = new Warmup(123, true, true, 4.5, 2, List.of(), 64);
        assertThat(LIGHT.piloted(found).start(0.01).warmup()).isEqualTo(found);
        assertThat(LIGHT.piloted(found).warmup(7).customers(10).run().warmup())
                .isEqualTo(new Warmup(7, false, true, 4.5, 2, List.of(), 64));
    }

    @Test
    void optionsThatCannotBeHonouredAreRefusedOrReported() {
        assertThatThrownBy(LIGHT.customers(10).horizon(5)::run).hasMessageContaining("only one of");
        assertThatThrownBy(LIGHT.customers(10).precision(0.1)::run).hasMessageContaining("only one of");
        assertThatThrownBy(LIGHT.precision(0.1).trace(i -> Trace.builder())::run)
                .hasMessageContaining("fixed length");
        assertThatThrownBy(LIGHT.metrics(Metric.named("Wqq"))::run).hasMessageContaining("does not measure Wqq");
        assertThat(LIGHT.customers(1000).budget(5).run().warnings())
                .singleElement()
                .asString()
                .contains("budget had no effect");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 3, 2", "1, 50, 4", "1, 100000, 32", "4, 100000, 32", "4, 50, 4", "70, 50, 64"})
    void fewReplicationsAreCutIntoBatches(int replications, long customers, int groups) {
        assertThat(LIGHT.replications(replications).customers(customers).run().groups())
                .isEqualTo(groups);
    }

    @Test
    void antitheticReplicationsComeInPairsThatCountOnce() {
        Results run = LIGHT.generator(Generator.antithetic())
                .replications(5)
                .customers(100)
                .run();
        assertThat(run.replications()).isEqualTo(6);
        assertThat(run.groups()).isEqualTo(3);
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("the run is short"));
    }
}
