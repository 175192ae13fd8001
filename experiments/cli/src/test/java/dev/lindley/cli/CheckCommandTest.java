package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    /** In M/M/1, W = 1/(μ − λ). */
    @Test
    void aNamedMetricIsJudgedBesideAClaim() {
        Invocation run = run(
                "check M/M/1 --arrival-rate 1 --service-rate 3 --expect L=1/2 --metrics W --tolerance 1/5 --format json");
        assertThat(run.code()).isZero();
        assertThat(run.at("metrics").fields()).containsOnlyKeys("L", "W");
        assertThat(run.at("metrics.W.expected").number()).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"L=2,1", "L=1 --tolerance 1e-4 --budget 1000,3"})
    void theExitCodeIsTheVerdict(String claim, int code) {
        assertThat(run("check M/M/1 --arrival-rate 1 --service-rate 2 --expect " + claim)
                        .code())
                .isEqualTo(code);
    }

    @Test
    void anInterruptionBeforeAnyResultExitsWith130() {
        Interrupts interrupts = new Interrupts();
        interrupts.request();
        Invocation run = Invocation.run(folder, "check examples/mm1.yaml examples/hysteretic.yaml", interrupts);
        assertThat(run).extracting(Invocation::code, Invocation::out).containsExactly(130, "");
        assertThat(run.err()).isEqualToIgnoringNewLines("lindley: interrupted while checking");
    }

    @Test
    void aClaimIsNotShownAsExactBesideTheSolversValues() {
        assertThat(run("check examples/mm1.yaml --expect L=5 --metrics W --tolerance 0.1")
                        .out())
                .contains("Simulated against expected");
    }

    @Test
    void aMetricBesideAClaimThatNoSolverGivesIsLeftOutWithANote() {
        Invocation run =
                run("check examples/pareto.yaml --expect p_wait=0.5 --metrics Wq_p95 --tolerance 0.1 --format csv");
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("note: Wq_p95 was left out");
    }

    /** Nobody leaves by time 10, so on average 5 are present. */
    @Test
    void aHorizonJudgesClaimsAboutAnUnstableModel() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "metric,value\nL,5\n");
        String check = "check M/D/1 --arrival-rate 1 --service-rate 0.01 --horizon 10 --tolerance 0.1";
        Invocation run = run(check + " --format json --claims " + folder.resolve("claims.csv"));
        assertThat(run.code()).isZero();
        assertThat(run.at("horizon").number()).isEqualTo(10);
        assertThat(run(check).err()).contains("--horizon", "only the steady state");
    }
}
