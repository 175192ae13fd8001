package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    @Test
    void aSweepWithoutAnAnswerPrintsItsRowsWithTheirReasonsAndExitsWith2() {
        Invocation run = run("sweep examples/mm1.yaml --vary arrivals.rate=-1,2 --format csv --out results");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .isEqualTo("arrivals.rate,status,source,metric,value,low,high,seed,version,reason"),
                        row -> assertThat(row).startsWith("-1,invalid,").contains("positive"),
                        row -> assertThat(row).startsWith("2,unstable,").contains("--horizon"));
        assertThat(run.err()).contains("lindley: no point has an answer");
        assertThat(folder.resolve("results/results.csv")).hasContent(run.out());
    }

    @Test
    void approximateAndInfiniteValuesSaySo() throws IOException {
        Files.writeString(folder.resolve("net.yaml"), """
            stations:
              a: {arrivals: {type: poisson, rate: 0.5}, service: {type: erlang, stages: 1, mean: 1}, routing: {b: 1}}
              b: {service: {type: exponential, mean: 1}}
            """);
        String line = "sweep net.yaml --vary stations.a.service.stages=1,2 --metrics L";
        Invocation json = run(line + " --format json");
        assertThat(json.at("rows.0.exact.L").fields()).containsOnlyKeys("value");
        assertThat(json.at("rows.1.exact.L.approximate").text()).isEqualTo("true");
        assertThat(run(line).out()).containsPattern("\n +1 +2\n +2 +[\\d.]+ +approximate\n");
        String heavy = "sweep examples/mm1.yaml --set service.type=pareto --vary service.shape=1.5 --metrics Wq";
        assertThat(run(heavy + " --format json").at("rows.0.exact.Wq.infinite").text())
                .isEqualTo("true");
        assertThat(run(heavy + " --format csv").out()).contains(",exact,Wq,infinite,");
        assertThat(run(heavy).out()).containsPattern("1\\.5 +infinite\n");
    }

    @Test
    void whatHasNoEffectInTheModelFileIsAWarning() throws IOException {
        Files.writeString(folder.resolve("m.yaml"), """
            arrivals:
              type: overflow
              from: [{arrivals: {type: poisson, rate: 1}, service: {type: exponential, mean: 1}, capacity: 1, costs: {L: 1}}]
            service: {type: exponential, mean: 1}
            capacity: 2
            """);
        assertThat(run("sweep m.yaml --vary servers=1,2 --format json")
                        .at("warnings.0")
                        .text())
                .contains("costs");
        assertThat(run("solve m.yaml").out()).containsPattern("warning: .*costs");
    }

    @Test
    void aCapacityThatWasSetAndThenFollowsTheServersIsNamed() {
        String line = "sweep M/M/3 --arrival-rate 0.5 --service-rate 1 --vary servers=1..3 --set capacity=";
        assertThat(run(line + 3).err()).contains("--set capacity=3 does not hold at every point");
        assertThat(run(line + 4).err()).isEmpty();
    }

    @Test
    void steadyStateValuesUnderAHorizonAreSaidToBe() throws IOException {
        Files.writeString(
                folder.resolve("day.yaml"),
                "{model: {arrivals: {type: poisson, rate: 0.5}, service: {type: exponential, mean: 1}}, vary: {servers: 1}, horizon: 1}");
        assertThat(run("sweep day.yaml").out()).contains("warning: the solved values are those of the steady state");
    }
}
