package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happened to a log's rows, so that none is changed or dropped in silence. */
final class RowAccount {
    /** Faulty rows earn a warning once they are more than one in so many. */
    private static final int ROWS_PER_TOLERATED_FAULT = 20;

    private final Map<String, Long> dropped = new LinkedHashMap<>();
    private final Map<String, Long> mended = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long read;
    private long faulty;
    private long unreadable;
    private @Nullable Damage firstDamage;

    private record Damage(long line, String problem) {
        String reason() {
            return "unreadable, the first at line " + line + ": " + problem;
        }
    }

    static String rows(long count) {
        return Text.count(count) + (count == 1 ? " row" : " rows");
    }

    void countRow() {
        read++;
    }

    /** Counts rows that are no customer's, or that were not asked for. */
    void leaveOut(String reason, int rows) {
        dropped.merge(reason, (long) rows, Long::sum);
    }

    /** Counts the rows of a customer whose times make no visit. */
    void drop(String reason, int rows) {
        faulty += rows;
        leaveOut(reason, rows);
    }

    /** All unreadable rows are counted under the first one's problem. */
    void dropUnreadable(long line, UnreadableRow row) {
        if (firstDamage == null) {
            firstDamage = new Damage(line, row.problem());
        }
        unreadable++;
        leaveOut(firstDamage.reason(), 1);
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
                            .collect(Collectors.joining("; "))
                    + warnings.stream().map(warning -> "; " + warning).collect(Collectors.joining()));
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
        List<String> all = new ArrayList<>();
        if (firstDamage != null) {
            all.add(rows(unreadable) + " dropped as " + firstDamage.reason());
        }
        if (ROWS_PER_TOLERATED_FAULT * faulty > used()) {
            all.add(
                    rows(faulty)
                            + " dropped for missing or impossible times, so the arrivals are undercounted, or a column is misread");
        }
        all.addAll(warnings);
        return List.copyOf(all);
    }
}
