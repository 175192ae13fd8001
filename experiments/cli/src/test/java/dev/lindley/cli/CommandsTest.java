package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.study.input.Node;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String HOSTILE = "=1+1</script><script>document.title='hacked'</script>&\"";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      solve missing.yaml                                      | no such file
      solve M/M/1 --arrival-rate 2 --service-rate 1           | unstable
      simulate M/M/1 --arrival-rate 1 --service-rate 1        | --horizon
      solve M/M/1 --arrival-rate NaN --service-rate 1         | --arrival-rate
      solve M/M/3/2 --arrival-rate 1 --service-rate 1         | capacity
      solve M/M/1                                             | needs --arrival-rate
      solve examples/mm1.yaml --metrics Wqq                   | did you mean
      simulate examples/mm1.yaml --customers 0                | at least 1
      simulate examples/mm1.yaml --customers 9 --horizon 9    | give one
      simulate examples/mm1.yaml --trace examples/mm1.yaml    | overwrite
      simulate examples/mm1.yaml --confidence 95              | fraction
      check examples/mm1.yaml --expect L                      | METRIC=VALUE
      sweep examples/mm1.yaml --vary servers=1..9999999       | limit
      optimize examples/mm1.yaml --vary servers=1,2 --subject-to W<0.5 | no point
      fit examples/mm1.yaml                                   | mm1.yaml
      slove                                                   | did you mean
      """)
    void badInputGetsOneLineAndExitCode2(String line, String message) {
        Invocation s = Invocation.run(folder, line);
        assertThat(List.of(s.code(), s.out())).containsExactly(2, "");
        assertThat(s.err()).contains(message).hasLineCount(1);
    }

    @Test
    void theJsonHasThePromisedKeys() {
        Function<String, Node> json =
                line -> Invocation.run(folder, line + " --format json").json();
        assertThat(json.apply("solve examples/mm1.yaml")
                        .at("metrics.L.value")
                        .orElseThrow()
                        .number())
                .isCloseTo(4, within(1e-12));
        assertThat(json.apply("simulate examples/mm1.yaml --customers 900 --warmup 0 --trace t.csv")
                        .at("metrics.L.high"))
                .isPresent();
        assertThat(json.apply("fit t.csv --model M/M/1")
                        .at("rows.used")
                        .orElseThrow()
                        .count())
                .isEqualTo(900);
        assertThat(json.apply("check examples/mm1.yaml --expect L=4.2")
                        .at("metrics.L.verdict")
                        .orElseThrow()
                        .text())
                .isEqualTo("disagrees");
        assertThat(json.apply("bias examples/mm1.yaml --arrivals 20 --replications 50")
                        .at("rows.0.bias_mcse"))
                .isPresent();
        assertThat(json.apply("sweep examples/mm1.yaml --vary servers=1,2").at("rows.1.exact.L.value"))
                .isPresent();
    }

    @Test
    void aUsersTextStaysTextInCsvAndXml() throws Exception {
        Files.writeString(
                folder.resolve("m.yaml"),
                Files.readString(Invocation.ROOT.resolve("examples/mm1.yaml"))
                        .replaceFirst("name: .*", "name: |-\n  " + HOSTILE));
        assertThat(Invocation.run(folder, "check m.yaml --expect L=9 --junit j.xml --format csv")
                        .out())
                .contains("\n\"'=1+1");
        var suite = (org.w3c.dom.Element) javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("j.xml").toFile())
                .getElementsByTagName("testsuite")
                .item(0);
        assertThat(List.of(suite.getAttribute("name"), suite.getAttribute("failures")))
                .containsExactly(HOSTILE, "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check m.yaml --tolerance 0.1",
                "sweep m.yaml --vary servers=1..3 --vary arrivals.rate=0.2,0.4 --with both --customers 500"
            })
    void aPageDrawsEveryChartInChromiumAndRunsNoUserText(String line) throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(dir -> Path.of(dir, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        org.junit.jupiter.api.Assumptions.assumeTrue(
                chromium.isPresent() || System.getenv("CI") != null, "chromium is not installed");
        Files.writeString(
                folder.resolve("m.yaml"),
                Files.readString(Invocation.ROOT.resolve("examples/mm1.yaml"))
                        .replaceFirst("name: .*", "name: |-\n  " + HOSTILE));
        assertThat(Invocation.run(folder, line + " --report r.html").code()).isZero();
        List<String> command = new ArrayList<>(List.of(
                chromium.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir="
                        + Files.createTempDirectory(Path.of("target"), "chromium")
                                .toAbsolutePath(),
                "--dump-dom",
                folder.resolve("r.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
        String dom = Files.readString(folder.resolve("dom"));
        String page = dom.substring(0, dom.indexOf("</main>"));
        assertThat(page.contains("<script") || page.contains("<title>hacked")).isFalse();
        assertThat(page.split("<svg", -1).length)
                .isEqualTo(page.split("<figure", -1).length)
                .isGreaterThan(3);
    }
}
