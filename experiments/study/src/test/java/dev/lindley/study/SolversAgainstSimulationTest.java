package dev.lindley.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.input.ModelFile;
import dev.lindley.validation.Check;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every solver, at each point of a small grid around its example. */
class SolversAgainstSimulationTest {
    private static ModelFile example(String name) {
        return ModelFile.read(Path.of(System.getProperty("lindley.root"), "examples", name + ".yaml"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
      mm1             | arrivals.rate=0.3,0.6              | L
      call-centre     | arrivals.rate=4,5                  | L
      balking         | servers=1,2                        | W
      engset          | population=5,10                    | L
      erlang-arrivals | servers=2,1                        | L
      erlang-service  | arrivals.rate=0.4,0.6              | W
      bulk            | servers=2,1                        | W
      hysteretic      | servers=1,2                        | W
      three-levels    | control.1.below=7,1                | W
      markov-renewal  | service.cv=1,2                     | L_arrival
      overflow        | arrivals.from.0.arrivals.rate=14,11 | L
      map-ph          | capacity=6,12                      | L
      mg1             | discipline=fcfs,lcfs,random,processor-sharing | W
      gi-m-c          | servers=4,3                        | L
      m-d-c           | servers=3,2                        | W
      m-g-inf         | arrivals.rate=0.5,1.5              | L
      priority        | discipline=preemptive,priority,fcfs,lcfs,random,processor-sharing | urgent.W
      open-network    | stations.db.servers=3,2            | db.L
      closed-network  | stations.disk.servers=2,1          | disk.L
      """)
    void agreesAndAPlantedErrorIsCaught(String name, String axis, String metric) {
        Grid grid = Grid.parse(List.of(axis));
        List<Model> models = IntStream.range(0, grid.size())
                .mapToObj(i -> example(name).with(grid.point(i)).model())
                .toList();
        for (Model model : models) {
            Judgement j = Check.of(model).tolerance(0.05).budget(4_000_000).run();
            assertThat(j.solution().orElseThrow().isExact()).isTrue();
            assertThat(j.comparisons()).as("%s", j).noneMatch(c -> c.verdict() == Verdict.DISAGREES);
            assertThat(j.get(metric).verdict()).isEqualTo(Verdict.AGREES);
            // Sharper than the verdict: an exact value must lie inside its interval.
            assertThat(j.comparisons())
                    .as("%s", j)
                    .allMatch(c -> Double.isNaN(c.expected())
                            || Math.abs(c.error()) < 1e-9
                            || c.observed().contains(c.expected()));
        }
        Metric planted = Metric.named(metric);
        assertThat(Check.of(models.get(0))
                        .expect(planted, 1.02 * Solver.solve(models.get(0)).get(planted))
                        .run()
                        .verdict())
                .isEqualTo(Verdict.DISAGREES);
    }

    @ParameterizedTest
    @EnumSource(
            value = Discipline.Standard.class,
            names = {"PRIORITY", "PREEMPTIVE", "LCFS"})
    void classesOnSeveralServersAndTheSpreadOfEachClass(Discipline.Standard discipline) {
        Law unit = Exponential.withMean(1);
        Station alike = Station.builder()
                .classes(List.of(
                        CustomerClass.of("a", Poisson.withRate(1), unit),
                        CustomerClass.of("b", Poisson.withRate(1), unit)))
                .servers(3)
                .discipline(discipline)
                .build();
        Metric wait = Metric.WQ.in("b");
        assertThat(Check.of(alike).tolerance(0.05).run().verdict()).isEqualTo(Verdict.AGREES);
        assertThat(Check.of(alike)
                        .expect(
                                Metric.W.in("b"),
                                1.02 * (1 + Solver.solve(alike).get(wait)))
                        .run()
                        .verdict())
                .isEqualTo(Verdict.DISAGREES);
        Station single = ((Station) example("priority").model())
                .toBuilder().discipline(discipline).build();
        assertThat(Check.of(single)
                        .tolerance(0.05)
                        .metrics(List.of(
                                Metric.WQ.sd().in("routine"), Metric.W.sd().in("urgent")))
                        .run()
                        .verdict())
                .isEqualTo(Verdict.AGREES);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
      d-d-c         | arrivals: {type: deterministic, value: 0.4};service: {type: deterministic, value: X};servers: 3
      batch-m-g-1   | arrivals: {type: poisson, rate: 0.2};batch: {type: geometric, mean: 2};service: {type: lognormal, mean: X, cv: 0.5}
      any-order     | arrivals: {type: poisson, rate: 1};service: {type: exponential, mean: X};servers: 2;discipline: random
      overflow-loss | service: &s {type: uniform, min: 0, max: X};capacity: 1;arrivals: {type: overflow, from: [{arrivals: {type: poisson, rate: 4}, service: *s, capacity: 1}]}
      """)
    void soDoTheSolversWithoutAnExample(String method, String yaml) {
        for (String scale : List.of("0.7", "1.1")) {
            Model model =
                    ModelFile.parse(yaml.replace(';', '\n').replace("X", scale)).model();
            Solution solution = Solver.solve(model, method);
            // No run can show that a value is exactly zero.
            List<Metric> positive = solution.metrics().stream()
                    .filter(metric -> solution.get(metric) > 0)
                    .toList();
            List<Metric> whole =
                    solution.distributions().stream().filter(positive::contains).toList();
            assertThat(Check.of(model)
                            .solver(m -> Optional.of(solution))
                            .metrics(positive)
                            .distributions(whole)
                            .tolerance(0.05)
                            .run()
                            .verdict())
                    .isEqualTo(Verdict.AGREES);
            assertThat(Check.of(model)
                            .expect(Metric.L, 1.02 * solution.get(Metric.L))
                            .run()
                            .verdict())
                    .isEqualTo(Verdict.DISAGREES);
        }
    }

    @ParameterizedTest
    @CsvSource({"overflow-group, p_loss", "tandem, W"})
    void anApproximationsErrorIsMeasuredAndNotJudged(String name, String metric) {
        Judgement j = Check.of(example(name).model()).tolerance(0.03).run();
        assertThat(j.verdict()).isEqualTo(Verdict.APPROXIMATE);
        assertThat(Math.abs(j.get(metric).error())).isLessThan(0.15);
    }
}
