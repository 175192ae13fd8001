package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.study.input.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with a release opens whole: it gives every answer that the release gave. */
class ReleasedFilesTest {
    private static final Path RELEASE = Invocation.ROOT.resolve("experiments/cli/src/test/resources/released/0.1.0");
    private static final Path ANSWERS = RELEASE.resolve("answers");

    static List<Path> models() throws IOException {
        return filesIn(RELEASE.resolve("models"));
    }

    static List<Path> studies() throws IOException {
        return filesIn(RELEASE.resolve("studies"));
    }

    static List<Path> traces() throws IOException {
        return filesIn(RELEASE.resolve("traces"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelFileGivesItsMetrics(Path model) throws IOException {
        String answer = Files.readString(ANSWERS.resolve("models").resolve(model.getFileName() + ".csv"));
        assertSameNumbers(numbers(run("solve '" + model + "' --format csv"), 1), numbers(answer, 1));
    }

    @ParameterizedTest
    @MethodSource("traces")
    void aTraceGivesItsEstimates(Path trace) throws IOException {
        String answer = Files.readString(ANSWERS.resolve("traces").resolve(trace.getFileName()));
        String rows = trace.endsWith("network.csv") ? " --where station=db" : "";
        Map<String, Double> expected = numbers(answer, 2);
        // A prediction belongs to the choice of laws, which may improve, and not to the file.
        expected.keySet().removeIf(key -> key.startsWith("predicted,"));
        assertSameNumbers(numbers(run("fit '" + trace + "' --format csv" + rows), 2), expected);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyFileAndItsResultsBothRunAgain(Path study) {
        Path results = ANSWERS.resolve("studies")
                .resolve(study.getFileName().toString().replace(".yaml", ".json"));
        assertSameSweep(sweep(study, ""), Node.read(results));
        assertSameSweep(sweep(results, ""), Node.read(results));
    }

    @Test
    void theResultsOfAnOptimisationRunAgain() {
        Path results = ANSWERS.resolve("optimum.json");
        Node again = json("optimize '" + results + "' --minimize servers --subject-to 'p_abandon<=0.05'");
        assertThat(again.get("point").tree())
                .isEqualTo(Node.read(results).get("point").tree());
    }

    @Test
    void aTableOfClaimsIsJudgedRowByRow() {
        Node verdict = json("check '" + RELEASE.resolve("models/mm1.yaml") + "' --tolerance 0.1 --claims '"
                + RELEASE.resolve("claims.csv") + "'");
        assertThat(verdict.get("models").items().stream()
                        .flatMap(model -> model.get("metrics").fields().keySet().stream()))
                .containsExactly("L", "Wq", "L", "p_empty");
    }

    @Test
    void aResultFolderIsUsedAgainAndKeepsItsPoints(@TempDir Path scratch) throws IOException {
        Path stored = RELEASE.resolve("results");
        Path folder = scratch.resolve("folder");
        for (Path file : filesIn(stored)) {
            Path copy = folder.resolve(stored.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        Node released = Node.read(stored.resolve("results.json"));
        assertSameSweep(sweep(stored.resolve("study.json"), " --out '" + folder + "'"), released);
        for (Path file : filesIn(stored.resolve("studies"))) {
            assertThat(folder.resolve(stored.relativize(file))).hasSameBinaryContentAs(file);
        }

        // Another version's points are computed again, but their format is still read: put in this version's place,
        // and with their values marked, they come back as they were stored.
        Path own = filesIn(folder.resolve("studies")).stream()
                .map(Path::getParent)
                .filter(study -> !Files.exists(stored.resolve(folder.relativize(study))))
                .findFirst()
                .orElseThrow();
        for (Path part : filesIn(stored.resolve("studies"))) {
            if (!part.endsWith("study.json")) {
                Files.writeString(
                        own.resolve(part.getFileName()), Files.readString(part).replace("0.3333333333333333", "0.125"));
            }
        }
        Node resumed = sweep(stored.resolve("study.json"), " --out '" + folder + "'");
        assertThat(resumed.at("rows.0.exact.L.value").orElseThrow().number()).isEqualTo(0.125);
        assertThat(resumed.at("rows.2.simulation").orElseThrow().tree())
                .isEqualTo(released.at("rows.2.simulation").orElseThrow().tree());
    }

    /** A seed's numbers may change between versions, so simulated intervals, all at 99.9%, need only overlap. */
    private static void assertSameSweep(Node actual, Node released) {
        released.get("study").fields().forEach((key, value) -> {
            if (!key.equals("version")) {
                assertThat(actual.get("study").get(key).tree()).as(key).isEqualTo(value.tree());
            }
        });
        List<Node> rows = released.get("rows").items();
        assertThat(actual.get("rows").items()).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Node then = rows.get(i);
            Node now = actual.get("rows").items().get(i);
            assertThat(now.fields()).containsKeys(then.fields().keySet().toArray(String[]::new));
            assertThat(List.of(now.get("point").tree(), now.get("status").text()))
                    .containsExactly(
                            then.get("point").tree(), then.get("status").text());
            assertSameNumbers(each(now, "exact", "value"), each(then, "exact", "value"));
            each(then, "simulation", "low")
                    .forEach((metric, low) -> assertThat(
                                    each(now, "simulation", "high").get(metric))
                            .isGreaterThanOrEqualTo(low));
            each(then, "simulation", "high")
                    .forEach((metric, high) -> assertThat(
                                    each(now, "simulation", "low").get(metric))
                            .isLessThanOrEqualTo(high));
        }
    }

    private static void assertSameNumbers(Map<String, Double> actual, Map<String, Double> released) {
        assertThat(actual.keySet()).containsAll(released.keySet());
        released.forEach((name, value) ->
                assertThat(actual.get(name)).as(name).isCloseTo(value, within(1e-8 * Math.abs(value) + 1e-12)));
    }

    private static Map<String, Double> each(Node row, String source, String figure) {
        return row.find(source).map(Node::fields).orElse(Map.of()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        metric -> metric.getValue().get(figure).number()));
    }

    /** The number that follows the first few cells of each row, by those cells. */
    private static Map<String, Double> numbers(String csv, int keyCells) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        csv.lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .forEach(cells ->
                        numbers.put(String.join(",", cells.subList(0, keyCells)), Double.valueOf(cells.get(keyCells))));
        assertThat(numbers).isNotEmpty();
        return numbers;
    }

    private static Node sweep(Path study, String options) {
        return json("sweep '" + study + "'" + options);
    }

    private static Node json(String command) {
        return Node.parse(run(command + " --format json"), "output");
    }

    private static String run(String command) {
        Invocation run = Invocation.run(RELEASE, command);
        assertThat(run.code()).as(run.err()).isZero();
        return run.out();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
