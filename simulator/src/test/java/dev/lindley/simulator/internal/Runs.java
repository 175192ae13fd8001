package dev.lindley.simulator.internal;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Empirical;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Outcome;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import umontreal.ssj.rng.RandomStream;

/** Short runs of a model on either engine, for the tests of the parts. */
public final class Runs {
    public static final Function<String, RandomStream> STREAMS = name -> Generator.XOSHIRO.stream(7, 0, name);
    /** Every mean, and nothing else. */
    public static final Needs MEANS = Needs.of(List.of(), 1);

    public static final double FOR_EVER = Double.POSITIVE_INFINITY;

    /** One row of a trace. */
    public record Row(
            long customer,
            String station,
            String customerClass,
            double arrival,
            double start,
            double end,
            Outcome outcome) {}

    /** What a run gave. */
    public record Seen(List<Row> rows, Summary summary) {
        public double mean(Metric metric) {
            return summary.samples().get(metric).mean();
        }

        public double mean(String metric) {
            return mean(Metric.named(metric));
        }

        public double[] ends() {
            return rows.stream().mapToDouble(Row::end).toArray();
        }

        public List<Outcome> outcomes() {
            return rows.stream().map(Row::outcome).toList();
        }
    }

    private Runs() {}

    /** Measures from the start until so many customers have come, and then lets nobody else in. */
    public static Seen onKernel(Model model, long customers) {
        return watch(sink -> Engines.onKernel(model, STREAMS, MEANS, Monitor.NONE, sink), customers, FOR_EVER);
    }

    /** Measures from the start to a horizon, on the engine that the model would get. */
    public static Seen until(Model model, double horizon) {
        return watch(sink -> Engines.of(model, STREAMS, MEANS, Monitor.NONE, sink), Long.MAX_VALUE, horizon);
    }

    public static Seen watch(Function<TraceSink, Engine> make, long customers, double horizon) {
        List<Row> rows = new ArrayList<>();
        Engine engine = make.apply(new TraceSink() {
            @Override
            public void visit(double arrival, double start, double end, Outcome outcome) {
                throw new AssertionError("an engine names its customers");
            }

            @Override
            public void visit(
                    long customer,
                    String station,
                    String customerClass,
                    double arrival,
                    double start,
                    double end,
                    Outcome outcome) {
                rows.add(new Row(customer, station, customerClass, arrival, start, end, outcome));
            }
        });
        return new Seen(rows, measure(engine, customers, horizon));
    }

    public static Seen of(Scenario scenario, double horizon) {
        return watch(sink -> new EventEngine(scenario, STREAMS, MEANS, Monitor.NONE), Long.MAX_VALUE, horizon);
    }

    public static Summary measure(Engine engine, long customers, double horizon) {
        engine.startMeasuring();
        engine.advance(customers, horizon);
        return engine.flush().plus(engine.drain(false));
    }

    /** A station with constant gaps and service times. */
    public static Station.Builder regular(double gap, double service) {
        return Station.builder().arrivals(new Deterministic(gap)).service(new Deterministic(service));
    }

    /** A class with constant gaps and service times. */
    public static CustomerClass regular(String name, double gap, double service) {
        return CustomerClass.of(name, new Renewal(new Deterministic(gap)), new Deterministic(service));
    }

    /** Each of these multiples of the unit, as likely as the others. */
    public static Law oneOf(double unit, double... multiples) {
        return new Empirical(
                Arrays.stream(multiples).mapToObj(multiple -> multiple * unit).toList());
    }
}
