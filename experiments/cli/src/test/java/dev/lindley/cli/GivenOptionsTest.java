package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GivenOptionsTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      solve    | --seed 3                                                   | --seed has no effect
      solve    | --format json --format csv                                 | --format is given more than once
      solve    | --set servers=2 --set Servers=3                            | --set servers=2 has no effect
      solve    | --set service.rate=2 --set service.mean=1/4                | --set service.rate=2 has no effect
      sweep    | --vary servers=1,2 --set servers=3                         | --set servers=3 has no effect
      sweep    | --vary servers=1,2 --horizon 9 --rng xoshiro --seed 2      | --horizon, --rng, --seed have no effect
      optimize | --vary servers=1,2 --budget 9 --tolerance 0.1              | --budget, --tolerance have no effect
      optimize | --vary servers=1,2 --customers 9                           | --customers has no effect
      optimize | --vary servers=1,2 --with both                             | --with has no effect
      optimize | --vary servers=1,9 --with exact --horizon 99               | a horizon needs simulation
      compare  | examples/mm1.yaml --horizon 9 --budget 9                   | --budget has no effect
      simulate | --horizon 9 --replications 3 --variance-reduction antithetic | --replications 3 was too few
      bias     | --arrivals 5 --replications 9 --metrics wq,service_rate    | --metrics has no effect
      """)
    void anOptionWithoutEffectIsNamedAndTheCommandGoesOn(String command, String options, String warning) {
        Invocation run = run(command + " examples/mm1.yaml " + options);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).startsWith("warning: ").contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve examples/mm1.yaml --threads 1 --format csv --format csv --set servers=2 --set servers=2",
                "sweep examples/mm1.yaml --vary servers=2 --with both --customers 9000 --seed 2"
            })
    void anOptionThatIsHonouredGetsNoWarning(String line) {
        assertThat(run(line).err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      solve examples/mm1.yaml --threads -5      | --threads: must be at least 1
      solve examples/mm1.yaml --set servers     | FIELD=VALUE
      bias examples/mm1.yaml --metrics nonsense | --metrics: there is no metric 'nonsense'
      fit log.csv --metrics nonsense            | --metrics: there is no metric 'nonsense'
      reproduce --metrics nonsense              | --metrics: there is no metric 'nonsense'
      """)
    void anInvalidValueIsRefusedEvenWhereItCouldHaveNoEffect(String line, String message) {
        Invocation run = run(line);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aPageSaysHowToRepeatTheResults() throws IOException {
        run("solve M/M/1 --arrival-rate 1 --threads 1 --service-rate 2 --report r.html");
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("<pre>lindley solve M/M/1 --arrival-rate 1 --service-rate 2</pre>");
    }
}
