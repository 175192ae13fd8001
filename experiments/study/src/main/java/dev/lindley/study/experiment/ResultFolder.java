package dev.lindley.study.experiment;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Node;
import dev.lindley.study.input.TextFiles;
import dev.lindley.study.internal.io.FileErrors;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A sweep's finished work on disk. Each study has a subfolder named by a digest of everything that defines it, version
 * included, so a changed study can never pick up another's results, nor destroy them.
 */
public final class ResultFolder {
    private static final int FORMAT = 1;
    private static final String MARK = "lindley-results.json";

    private final Path root;
    private final Path own;

    private ResultFolder(Path root, Path own) {
        this.root = root;
        this.own = own;
    }

    /** Opens or makes the folder. */
    public static ResultFolder of(Path root, Study study) {
        String definition = Json.text(study.tree());
        Path mark = root.resolve(MARK);
        try {
            Require.that(
                    !Files.exists(root) || Files.isDirectory(root), Setting.OUT, root + " is a file, not a folder");
            if (Files.exists(mark)) {
                Node format = Node.read(mark).get("format");
                if (format.count() != FORMAT) {
                    throw format.error("this version of Lindley reads result folders of format " + FORMAT + " only");
                }
            } else {
                Require.that(
                        Stream.of("results.csv", "results.json", "study.json")
                                .map(root::resolve)
                                .noneMatch(Files::exists),
                        Setting.OUT,
                        root + " holds results that Lindley did not write; choose another folder");
                Files.createDirectories(root);
                TextOutput.write(mark, out -> out.write(Json.text(Map.of("format", FORMAT))));
            }
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(definition.getBytes(StandardCharsets.UTF_8));
            ResultFolder folder = new ResultFolder(
                    root,
                    Files.createDirectories(
                            root.resolve("studies").resolve(HexFormat.of().formatHex(digest, 0, 12))));
            folder.removeLeftovers();
            TextOutput.write(folder.own.resolve("study.json"), out -> out.write(definition));
            return folder;
        } catch (IOException e) {
            throw FileErrors.failure("write", root, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Writes a finished study's file at the top of the folder. */
    public void publish(String name, TextFiles.Content content) {
        TextOutput.write(root.resolve(name), content::writeTo);
    }

    void store(int task, List<Row> rows) {
        TextOutput.write(
                file(task),
                out -> out.write(Json.text(rows.stream()
                        .map(row -> {
                            Map<String, Object> solved = new LinkedHashMap<>();
                            Map<String, Object> simulated = new LinkedHashMap<>();
                            // As text, because JSON has no infinity and no NaN.
                            row.solved().forEach((metric, value) -> solved.put(metric.name(), Json.number(value)));
                            row.simulated()
                                    .forEach((metric, i) -> simulated.put(
                                            metric.name(),
                                            DoubleStream.of(i.value(), i.standardError(), i.low(), i.high())
                                                    .mapToObj(Json::number)
                                                    .toList()));
                            return Json.object(
                                    "index",
                                    row.index(),
                                    "status",
                                    row.status().label(),
                                    "problem",
                                    row.problem(),
                                    "method",
                                    row.method(),
                                    "exact",
                                    row.isExact(),
                                    "solved",
                                    solved,
                                    "simulated",
                                    simulated);
                        })
                        .collect(Collectors.collectingAndThen(Collectors.toList(), all -> Map.of("rows", all))))));
    }

    /** A file that is damaged counts as missing, and its points are computed again. */
    Optional<List<Row>> load(int task) {
        try {
            return Files.exists(file(task))
                    ? Optional.of(Node.read(file(task)).get("rows").items().stream()
                            .map(ResultFolder::row)
                            .toList())
                    : Optional.empty();
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    private static Row row(Node n) {
        Map<Metric, Double> solved = new LinkedHashMap<>();
        Map<Metric, Interval> simulated = new LinkedHashMap<>();
        n.get("solved").fields().forEach((name, value) -> solved.put(Metric.named(name), Double.valueOf(value.text())));
        n.get("simulated").fields().forEach((name, value) -> {
            double[] parts = value.items().stream()
                    .mapToDouble(part -> Double.parseDouble(part.text()))
                    .toArray();
            simulated.put(Metric.named(name), new Interval(parts[0], parts[1], parts[2], parts[3]));
        });
        return new Row(
                n.get("index").count(),
                n.get("status").choice(Row.Status.class),
                n.get("problem").text(),
                n.get("method").text(),
                Boolean.parseBoolean(n.get("exact").text()),
                solved,
                simulated);
    }

    private Path file(int task) {
        return own.resolve("part-" + task + ".json");
    }

    /** The temporary files of a run that was killed. */
    private void removeLeftovers() throws IOException {
        Pattern temporary =
                Pattern.compile("\\.(?:part-\\d+|study|results|lindley-results)\\.\\w+\\.(\\d{1,18})\\.tmp");
        for (Path folder : List.of(root, own)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Matcher name = temporary.matcher(String.valueOf(file.getFileName()));
                    if (name.matches()
                            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        }
    }
}
