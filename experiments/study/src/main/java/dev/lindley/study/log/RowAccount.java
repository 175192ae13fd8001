package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happened to a log's rows, so that none is changed or dropped in silence. */
final class RowAccount {
    private final Map<String, Long> dropped = new LinkedHashMap<>();
    private final Map<String, Long> mended = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long read;
    private long unreadable;
    private @Nullable Damage firstDamage;

    private record Damage(long line, String problem) {
        String reason() {
            return "unreadable, the first at line " + line + ": " + problem;
        }
    }

    void countRow() {
        read++;
    }

    void drop(String reason) {
        dropped.merge(reason, 1L, Long::sum);
    }

    /** All unreadable rows are counted under the first one's problem. */
    void dropUnreadable(long line, UnreadableRow row) {
        if (firstDamage == null) {
            firstDamage = new Damage(line, row.problem());
        }
        unreadable++;
        drop(firstDamage.reason());
    }

    /** Counts a row that was changed; {@code what} completes "3 rows". */
    void mend(String what) {
        mended.merge(what, 1L, Long::sum);
    }

    void note(String note) {
        notes.add(note);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** A few bad rows are dropped and counted; many mean that the file is being misread. */
    void requireMostlyReadable(Path file) {
        if (firstDamage != null && (used() == 0 || unreadable > Math.max(2, used() / 10))) {
            throw new BadInputException(firstDamage.problem() + " (" + Text.count(unreadable)
                            + " rows are unreadable); if that text means \"did not happen\", give it to "
                            + Setting.MISSING)
                    .at(file.toString(), firstDamage.line());
        }
    }

    void requireSomeUsed() {
        if (used() == 0) {
            throw new BadInputException("no row is left to use: "
                    + dropped.entrySet().stream()
                            .map(reason -> reason.getValue() + " " + reason.getKey())
                            .collect(Collectors.joining("; ")));
        }
    }

    long read() {
        return read;
    }

    long used() {
        return read - dropped.values().stream().mapToLong(count -> count).sum();
    }

    Map<String, Long> dropped() {
        return Collections.unmodifiableMap(dropped);
    }

    List<String> notes() {
        Stream<String> mends = mended.entrySet().stream().map(mend -> rows(mend.getValue()) + " " + mend.getKey());
        return Stream.concat(notes.stream(), mends).toList();
    }

    List<String> warnings() {
        Stream<String> damage =
                Stream.ofNullable(firstDamage).map(first -> rows(unreadable) + " dropped as " + first.reason());
        return Stream.concat(damage, warnings.stream()).toList();
    }

    private static String rows(long count) {
        return Text.count(count) + (count == 1 ? " row" : " rows");
    }
}
