package dev.lindley.benchmarks;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.fit.Fit;
import dev.lindley.study.fit.Fitted;
import dev.lindley.study.internal.output.TraceCsv;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.LogOptions;
import dev.lindley.study.log.Role;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Logs of a known station, which begin empty and follow their last customer out.
 *
 * @param notation what the fit is told of the model
 * @param shape the true values of some parameters of its service law
 */
record CleanLogs(String name, Station station, int rows, String notation, Map<String, Double> shape) {
    private static final Law LOGNORMAL = new Lognormal(1, 1.5);
    private static final Law MIXTURE = new Hyperexponential(List.of(0.8, 0.2), List.of(2.0, 1 / 3.0));
    private static final String OPEN = "";

    static final List<CleanLogs> ALL = List.of(
            new CleanLogs("M/M/1, load 0.8", queue(0.8).build(), 100, OPEN, Map.of()),
            new CleanLogs("M/M/1, load 0.8", queue(0.8).build(), 500, OPEN, Map.of()),
            new CleanLogs("M/M/1, load 0.8, given", queue(0.8).build(), 100, "M/M/1", Map.of()),
            new CleanLogs(
                    "lognormal cv 1.5, load 0.6", queue(0.6).service(LOGNORMAL).build(), 100, OPEN, Map.of()),
            new CleanLogs(
                    "lognormal cv 1.5, load 0.6",
                    queue(0.6).service(LOGNORMAL).build(),
                    1000,
                    OPEN,
                    Map.of("service_cv", 1.5)),
            new CleanLogs(
                    "lognormal cv 1.5, 3 servers",
                    queue(2.1).service(LOGNORMAL).servers(3).build(),
                    500,
                    OPEN,
                    Map.of()),
            new CleanLogs(
                    "M/E4/2, given as M/E/2",
                    queue(1.4).service(new Erlang(4, 1)).servers(2).build(),
                    200,
                    "M/E/2",
                    Map.of("service_stages", 4.0)),
            new CleanLogs(
                    "M/H2/1, given",
                    queue(0.6).service(MIXTURE).build(),
                    500,
                    "M/H2/1",
                    Map.of(
                            "service_phase1_probability",
                            0.8,
                            "service_phase1_rate",
                            2.0,
                            "service_phase2_rate",
                            1 / 3.0)),
            new CleanLogs(
                    "Erlang A, 5 servers",
                    queue(4.5).servers(5).patience(new Exponential(2)).build(),
                    500,
                    OPEN,
                    Map.of()),
            new CleanLogs(
                    "five classes, given as M/M/1",
                    Station.builder()
                            .classes(IntStream.rangeClosed(1, 5)
                                    .mapToObj(k -> CustomerClass.of("class" + k, new Poisson(0.12), new Exponential(1)))
                                    .toList())
                            .build(),
                    200,
                    "M/M/1",
                    Map.of()),
            new CleanLogs("M/M/1//6, given", queue(0.15).population(6).build(), 300, "M/M/1//6", Map.of()));

    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(new Poisson(rate)).service(new Exponential(1));
    }

    /** By a solver where one is exact, and otherwise by a simulation to a fifth of a per cent. */
    double trueWait() {
        try {
            return Solver.solve(station).get(Metric.WQ);
        } catch (NoAnswerException unsolved) {
            return Simulation.of(station)
                    .metrics(Metric.WQ)
                    .precision(0.002)
                    .run()
                    .get(Metric.WQ)
                    .value();
        }
    }

    Fitted fit(int seed) {
        Fit fit = notation.equals(OPEN) ? Fit.automatic() : Fit.of(notation, Approach.CONDITIONAL);
        try {
            Path file = Files.createTempFile("clean", ".csv");
            try {
                Files.write(file, csv(seed).lines().limit(rows + 1L).toList());
                return fit.to(Log.read(
                        file,
                        station.hasClasses() ? LogOptions.NONE.withColumn(Role.CLASS, "class") : LogOptions.NONE));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String csv(int seed) {
        StringWriter text = new StringWriter();
        Simulation.of(station)
                .metrics(Metric.WQ)
                .customers(rows)
                .warmup(0)
                .seed(seed)
                .trace(new TraceCsv(text, station, false)::replication)
                .run();
        return text.toString();
    }
}
