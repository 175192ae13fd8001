package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command as a process, started by the release's script. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class MainTest {

    private static final Path ARCHIVE = Invocation.ROOT.resolve("experiments/cli/src/archive");
    private static final String TUNING = "lib/java.options";
    private static final String QUEUE = " M/M/1 --arrival-rate 1 --service-rate 2 ";
    private static final String TRACED =
            "lindley simulate" + QUEUE + "--customers 3000 --warmup 0 --metrics L --format csv --trace ";

    @TempDir
    Path folder;

    /** Lays out a release whose jar only points to those of the tests' libraries that are kept. */
    private void install(Predicate<String> kept) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", Main.class.getName());
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(kept)
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectories(folder.resolve("lib")).resolve("lindley.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        Files.createDirectories(folder.resolve("bin"));
        for (String file : List.of("bin/lindley", TUNING)) {
            Files.writeString(folder.resolve(file), Files.readString(ARCHIVE.resolve(file)));
        }
    }

    @BeforeEach
    void install() throws IOException {
        install(entry -> true);
    }

    private Process start(String script) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script.replace("lindley ", "sh bin/lindley "))
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return shell.start();
    }

    private Invocation end(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return new Invocation(
                    process.exitValue(),
                    Files.readString(folder.resolve("out")),
                    Files.readString(folder.resolve("err")));
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/dev/stdout >> log",
                "/dev/fd/1 >> log",
                "log >> log",
                "/dev/stderr >> log 2>&1",
                "/dev/fd/3 3>> log >> log",
                "/dev/stdout | cat >> log"
            })
    void aTraceToTheStandardOutputIsAddedToALogBeforeTheResults(String where) throws Exception {
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");
        assertThat(end(start(TRACED + where)).code()).isZero();
        List<String> lines = Files.readAllLines(log).stream()
                .filter(line -> !line.matches("(took|warning:) .*"))
                .toList();
        assertThat(lines).startsWith("earlier", "arrival,start,end,outcome").hasSize(3004);
        assertThat(lines.get(3002)).isEqualTo("metric,value,se,low,high");
    }

    @Test
    void anInheritedDescriptorIsAddedToOnlyIfItIsOpenForWriting() throws Exception {
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");
        assertThat(end(start(TRACED + "/dev/fd/7 7< log")).err()).contains("not open for writing");
        assertThat(end(start(TRACED + "/dev/fd/7 7>> log")).code()).isZero();
        assertThat(Files.readAllLines(log)).startsWith("earlier").hasSize(3002);
    }

    @Test
    void aNamedPipeStaysOne() throws Exception {
        end(start("mkfifo pipe; cat pipe > copy & " + TRACED + "pipe; wait"));
        assertThat(Files.readAllLines(folder.resolve("copy"))).hasSize(3001);
        assertThat(Files.isRegularFile(folder.resolve("pipe"))).isFalse();
    }

    @Test
    void onlyADisagreementExitsWith1() throws Exception {
        String check = "lindley check" + QUEUE + "--expect L=2";
        assertThat(end(start(check)).code()).isEqualTo(1);
        assertThat(end(start("JAVA_OPTS=-Xnonsense " + check)).code()).isEqualTo(2);
        assertThat(end(start("rm " + TUNING + "; " + check)).code()).isEqualTo(2);
        for (String missing : List.of("picocli", "ssj")) {
            install(entry -> !entry.contains(missing));
            Invocation run = end(start(check));
            assertThat(run.code()).as(missing).isEqualTo(70);
            assertThat(run.err()).hasLineCount(1);
        }
    }

    @Test
    void aSignalEndsASweepWithTheRowsSoFar() throws Exception {
        Process sweep = start("exec lindley sweep" + QUEUE
                + "--vary servers=1..9999 --with simulation --metrics L --format csv --out results");
        while (sweep.isAlive() && !hasStoredAPart()) {
            Thread.sleep(50);
        }
        sweep.destroy();
        Invocation run = end(sweep);
        assertThat(run.code()).isGreaterThan(128);
        assertThat(run.out()).contains(",ok,simulation,L,");
        assertThat(run.err()).contains("interrupted");
    }

    private boolean hasStoredAPart() {
        return Stream.ofNullable(folder.resolve("results/studies").toFile().listFiles())
                .flatMap(Stream::of)
                .anyMatch(study -> new File(study, "part-0.json").exists());
    }
}
