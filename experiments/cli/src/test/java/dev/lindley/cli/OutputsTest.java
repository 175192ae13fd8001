package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
    @TempDir
    Path folder;

    private Invocation run(String line) {
        return Invocation.run(folder, line);
    }

    private static final String MODEL = "{arrivals: {type: poisson, rate: 0.5}, service: {type: exponential, mean: 1}}";

    @BeforeEach
    void writeTheUsersFiles() throws IOException {
        Files.writeString(folder.resolve("m.yaml"), MODEL);
        Files.writeString(folder.resolve("other.yaml"), MODEL);
        Files.writeString(folder.resolve("study.yaml"), "{model: m.yaml, vary: {servers: 1..2}}");
        Files.writeString(folder.resolve("claims.csv"), "metric,value\nL,1\n");
        Files.writeString(
                folder.resolve("log.csv"), "arrival,start,end,outcome\n1,1,2,served\n3,3,5,served\n4,5,9,served\n");
        Files.writeString(folder.resolve("notes.html"), "my notes");
        Files.writeString(folder.resolve("pom.xml"), "<?xml version=\"1.0\"?>\n<project/>");
        Files.createSymbolicLink(folder.resolve("link.html"), Path.of("m.yaml"));
        Files.createLink(folder.resolve("hard.yaml"), folder.resolve("m.yaml"));
        Files.createSymbolicLink(folder.resolve("later.html"), Path.of("new.csv"));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.isRegularFile(file) ? Files.readString(file) : "");
            }
        }
        return contents;
    }

    private void assertRefused(String line, String victim) throws IOException {
        Map<Path, String> before = contents();
        Invocation run = run(line);
        assertThat(run).extracting(Invocation::code, Invocation::out).containsExactly(2, "");
        assertThat(run.err()).contains(victim);
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      sweep study.yaml --report m.yaml                             | an input
      optimize study.yaml --report link.html                       | an input
      check m.yaml --claims claims.csv --junit claims.csv          | an input
      fit log.csv --model m.yaml --write-model hard.yaml           | an input
      simulate m.yaml --trace new.csv --report later.html          | the file of --trace
      sweep study.yaml --out results --report results/results.csv  | the file of --out
      sweep study.yaml --out results --report results              | a folder
      check --report other.yaml m.yaml                             | not an HTML page
      solve m.yaml --report notes.html                             | not an HTML page
      simulate m.yaml --trace log.csv                              | not a trace
      simulate m.yaml --trace claims.csv                           | not a trace
      check m.yaml --junit pom.xml                                 | not a JUnit report
      fit log.csv --write-model study.yaml                         | not a model
      fit log.csv --write-model claims.csv                         | not a model
      """)
    void nothingIsTouchedIfAnOutputWouldDestroyAFile(String line, String victim) throws IOException {
        assertRefused(line, victim);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve m.yaml --report page.yaml",
                "simulate m.yaml --customers 300 --replications 2 --set capacity=2 --trace t.csv",
                "check m.yaml --expect L=1 --tolerance 0.3 --junit j.xml",
                "fit log.csv --model M/M/1 --write-model fitted.yaml",
                "sweep study.yaml --out results --report results/page.html"
            })
    void aCommandCanBeRunAgain(String line) throws IOException {
        assertThat(run(line).code()).isZero();
        Map<Path, String> first = contents();
        assertThat(run(line).code()).isZero();
        assertThat(contents()).isEqualTo(first);
    }

    @Test
    void aFolderOfResultsKeepsAnInputAndAUsersFile() throws IOException {
        run("sweep study.yaml --out results");
        assertThat(run("sweep results/results.json --out results").code()).isZero();
        assertRefused("sweep results/study.json --vary servers=3 --out results", "an input");
        Files.writeString(folder.resolve("results/results.csv"), "my,own\n");
        assertRefused("sweep study.yaml --out results", "not a sweep's table");
    }

    /** The system cannot open these paths, but tidying them would lead to the model. */
    @ParameterizedTest
    @ValueSource(strings = {"typo/../m.yaml", "log.csv/../m.yaml", "m.yaml/.", "a/b/../../m.yaml"})
    void aPathThroughAMissingFolderLeadsNowhere(String path) throws IOException {
        Map<Path, String> before = contents();
        Invocation run = run("solve other.yaml --report '" + folder + "/" + path + "'");
        assertThat(contents()).isEqualTo(before);
        assertThat(run.err()).contains("its folder does not exist");
    }
}
