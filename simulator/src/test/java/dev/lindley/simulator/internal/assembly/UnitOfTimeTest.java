package dev.lindley.simulator.internal.assembly;

import static dev.lindley.simulator.internal.Runs.oneOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Discrete;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From the same seed, a model gives the same counts and shares in every unit of time. */
class UnitOfTimeTest {
    private static final double[] UNITS = {0.1, 1.0 / 3, 1.0 / 60, 7, 1e-6, 3600, Math.PI};
    private static final Set<Metric> UNITLESS =
            Set.of(Metric.P_LOSS, Metric.P_WAIT, Metric.P_ABANDON, Metric.L_ARRIVAL);

    record Case(String name, DoubleFunction<Model> inUnit) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("loss", u -> lattice(u).capacity(1).build()),
                new Case("recursion", u -> lattice(u).servers(2).build()),
                new Case(
                        "no common measure",
                        u -> lattice(u).service(oneOf(u, 1, 2, Math.sqrt(2))).build()),
                new Case(
                        "no length",
                        u -> Station.builder()
                                .arrivals(oneOf(u, 0, 1, 5))
                                .service(oneOf(u, 0, 1, 3))
                                .build()),
                new Case("always busy", u -> lattice(u).capacity(30).build()),
                new Case(
                        "patience",
                        u -> lattice(u).patience(oneOf(u, 0, 2, 5)).capacity(4).build()),
                new Case(
                        "population",
                        u -> lattice(u).population(4).servers(2).capacity(3).build()),
                new Case(
                        "Poisson batches",
                        u -> lattice(u)
                                .arrivals(Poisson.withRate(0.1 / u))
                                .batch(new Batch.Geometric(3))
                                .patience(oneOf(u, 4, 7))
                                .build()),
                new Case(
                        "Markov renewal",
                        u -> lattice(u).arrivals(bursts(u)).servers(2).build()),
                new Case(
                        "overflow",
                        u -> lattice(u)
                                .arrivals(new Overflow(List.of(
                                        lattice(u).capacity(1).build(),
                                        lattice(u).capacity(2).build())))
                                .capacity(2)
                                .build()),
                new Case("preemption", u -> preemptive(u, 1)),
                new Case("preemption on three servers", u -> preemptive(u, 3)),
                new Case("control", u -> controlled(u, 1, 0.7)),
                new Case("control of two servers", u -> controlled(u, 2, 0.7)),
                new Case("control that slows", u -> controlled(u, 2, 1.2)),
                new Case(
                        "processor sharing",
                        u -> lattice(u)
                                .discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .servers(2)
                                .build()),
                new Case(
                        "limited processor sharing",
                        u -> lattice(u)
                                .discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .capacity(3)
                                .build()),
                new Case("Poisson into a network", UnitOfTimeTest::network),
                new Case("closed network", UnitOfTimeTest::closedNetwork));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void countsAndSharesAreTheSame(Case tested) {
        compare(tested, 5000, UNITS);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("cases")
    void theyStaySoOverAMillionCustomers(Case tested) {
        compare(tested, 1_000_000, 0.1, Math.PI);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theTraceWritesEqualInstantsAlike(Case tested) {
        assertThat(orderOfInstants(tested, 0.1)).isEqualTo(orderOfInstants(tested, 1));
    }

    private static void compare(Case tested, long customers, double... units) {
        Map<Metric, Double> whole = shares(tested.inUnit().apply(1), customers);
        for (double unit : units) {
            assertThat(shares(tested.inUnit().apply(unit), customers))
                    .as("in units of %s", unit)
                    .isEqualTo(whole);
        }
    }

    private static Map<Metric, Double> shares(Model model, long customers) {
        Engine engine = Engines.of(model, Runs.STREAMS, Runs.MEANS, Monitor.NONE, null);
        return Runs.measure(engine, customers, Runs.FOR_EVER).samples().entrySet().stream()
                .filter(entry -> UNITLESS.contains(entry.getKey().unscoped()))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().mean()));
    }

    /** Each time of the trace, as its rank among the distinct times. */
    private static int[] orderOfInstants(Case tested, double unit) {
        Model model = tested.inUnit().apply(unit);
        List<Runs.Row> rows = Runs.watch(
                        sink -> Engines.of(model, Runs.STREAMS, Runs.MEANS, Monitor.NONE, sink), 1000, Runs.FOR_EVER)
                .rows();
        assertThat(rows)
                .noneMatch(row -> row.start() < row.arrival() || row.end() < row.start() || row.end() < row.arrival());
        double[] times = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.arrival(), row.start(), row.end()))
                .toArray();
        double[] distinct = Arrays.stream(times).distinct().sorted().toArray();
        return Arrays.stream(times)
                .mapToInt(time -> Arrays.binarySearch(distinct, time))
                .toArray();
    }

    private static Station.Builder lattice(double unit) {
        return Station.builder()
                .arrivals(oneOf(unit, 1, 2, 3))
                .service(new Discrete(List.of(unit, 3 * unit, 6 * unit), List.of(0.3, 0.4, 0.3)));
    }

    private static Arrivals bursts(double unit) {
        return new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("on", "on", 0.8, oneOf(unit, 1, 2)),
                new MarkovRenewal.Transition("on", "off", 0.2, new Deterministic(3 * unit)),
                new MarkovRenewal.Transition("off", "on", 1, Exponential.withMean(5 * unit))));
    }

    private static Station preemptive(double unit, int servers) {
        return Station.builder()
                .classes(List.of(
                        CustomerClass.of("high", new Renewal(oneOf(unit, 3, 4, 8)), oneOf(servers * unit, 1, 3)),
                        CustomerClass.of(
                                "middle", new Renewal(new Deterministic(7 * unit)), oneOf(servers * unit, 1, 2)),
                        CustomerClass.of("low", new Renewal(oneOf(unit, 11, 30)), oneOf(servers * unit, 5, 13))))
                .servers(servers)
                .capacity(12)
                .discipline(Discipline.Standard.PREEMPTIVE)
                .build();
    }

    private static Station controlled(double unit, int servers, double secondMean) {
        return Station.builder()
                .arrivals(oneOf(unit, 0.2, 0.7, 1.8))
                .service(new Deterministic(0.9 * servers * unit))
                .servers(servers)
                .capacity(6)
                .control(List.of(new Level(secondMean * servers * unit, 3, 2)))
                .build();
    }

    private static Network network(double unit) {
        return Network.open(
                List.of(
                        Station.builder()
                                .name("a")
                                .arrivals(Poisson.withRate(0.2 / unit))
                                .service(new Deterministic(3 * unit))
                                .build(),
                        Station.builder()
                                .name("b")
                                .service(oneOf(unit, 0, 1, 2))
                                .capacity(1)
                                .build(),
                        Station.builder()
                                .name("c")
                                .service(new Deterministic(2 * unit))
                                .capacity(1)
                                .build()),
                List.of(
                        Route.of("a", "b", 1),
                        Route.of("b", "c", 0.6),
                        Route.of("b", "b", 0.3),
                        Route.of("c", "a", 0.2)));
    }

    private static Network closedNetwork(double unit) {
        return Network.closed(
                List.of(
                        Station.builder().name("a").service(oneOf(unit, 1, 3)).build(),
                        Station.builder()
                                .name("b")
                                .service(oneOf(unit, 0, 2, 7))
                                .servers(2)
                                .build()),
                List.of(Route.of("a", "b", 1), Route.of("b", "a", 0.7), Route.of("b", "b", 0.3)),
                4);
    }
}
