package dev.lindley.study.log;

import dev.lindley.model.Trace;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.LogOptions.Reading;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Small logs for tests, with {@code ~} for the end of a line. */
public final class Logs {
    private Logs() {}

    public static Log read(Path folder, String text) {
        return read(folder, text, LogOptions.NONE);
    }

    public static Log read(Path folder, String text, LogOptions options) {
        try {
            return Log.read(Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n')), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each visit of each trace, as {@link #visit} gives it. */
    static List<String> visits(Log log) {
        return log.traces().stream()
                .flatMap(trace -> IntStream.range(0, trace.size()).mapToObj(i -> visit(trace, i)))
                .toList();
    }

    static LogOptions columns(Map<Role, String> columns) {
        return new LogOptions(columns, List.of(), List.of(), null, null, null, Set.of());
    }

    static LogOptions window(@Nullable String from, @Nullable String until, Reading... readings) {
        return new LogOptions(Map.of(), List.of(), List.of(), from, until, null, Set.of(readings));
    }

    /** Such as "1 2 5 SERVED". */
    static String visit(Trace trace, int i) {
        return Text.number(trace.arrival(i)) + " " + Text.number(trace.start(i)) + " " + Text.number(trace.end(i)) + " "
                + trace.outcome(i);
    }
}
