package dev.lindley.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One {@code lindley check} on one thread, in a process of its own.
 *
 * @param customers those measured, and those that trained the controls; zero for several models
 * @param cpuSeconds user and system, start-up included
 */
record CheckRun(String verdict, long customers, double cpuSeconds) {
    private static final int REFUSED = 2;

    /** Java cannot ask for the CPU time of a child that has ended, so the shell prints it, after the child's output. */
    private static final String TIMED = "TIMEFORMAT='%U %S'; { time \"$@\" 2>&3; } 3>&2 2>&1";

    /** Empty if this version refuses the model; it says why on stderr. */
    static Optional<CheckRun> of(Path launcher, Path model, List<String> options) {
        List<String> command =
                new ArrayList<>(List.of("bash", "-c", TIMED, "bash", launcher.toString(), "check", model.toString()));
        command.addAll(options);
        command.addAll(List.of("--threads", "1", "--format", "json"));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // The shell writes the locale's decimal mark.
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().remove("JAVA_OPTS");
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.onExit().join().exitValue() == REFUSED ? Optional.empty() : Optional.of(parse(output));
        } catch (IOException failure) {
            throw new UncheckedIOException("no verdict from " + launcher + " on " + model, failure);
        }
    }

    /** Reads the command's JSON, and the line of seconds that follows it. */
    static CheckRun parse(String output) throws IOException {
        int end = output.lastIndexOf('}') + 1;
        if (end == 0) {
            throw new IOException("the command printed no JSON");
        }
        Map<String, String> fields = topLevel(output.substring(0, end));
        return new CheckRun(
                requireNonNull(fields.get("verdict")),
                Long.parseLong(fields.getOrDefault("customers", "0"))
                        + Long.parseLong(fields.getOrDefault("training_customers", "0")),
                Stream.of(output.substring(end).strip().split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .sum());
    }

    private static Map<String, String> topLevel(String json) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(key, parser.getText());
                parser.skipChildren();
            }
        }
        return fields;
    }
}
