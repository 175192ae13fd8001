package dev.lindley.study.log;

import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What happened to a log's rows, so that none is changed or dropped in silence. */
final class Tallies {
    final Map<String, Long> dropped = new LinkedHashMap<>();
    private final Map<String, Long> mended = new LinkedHashMap<>();
    final List<String> notes = new ArrayList<>();
    long read;

    void drop(String reason) {
        dropped.merge(reason, 1L, Long::sum);
    }

    void mend(String what) {
        mended.merge(what, 1L, Long::sum);
    }

    long used() {
        return read - dropped.values().stream().mapToLong(n -> n).sum();
    }

    List<String> allNotes() {
        return Stream.concat(
                        notes.stream(),
                        new TreeMap<>(mended)
                                .entrySet().stream()
                                        .map(m -> Text.count(m.getValue())
                                                + (m.getValue() == 1 ? " row " : " rows ")
                                                + m.getKey()))
                .toList();
    }
}
