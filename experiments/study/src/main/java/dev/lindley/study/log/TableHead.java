package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a log: where its table begins, its headings, and a sample of each column. */
final class TableHead {
    private static final int NO_HEADER = -1;

    private final LogOptions options;
    /** Only tells what a cell could be; it is never settled, so it refuses nothing. */
    private final Notation probe;

    private final List<String> headings;
    private final List<Rows.Row> data;
    private final int width;

    TableHead(List<Rows.Row> head, LogOptions options, Notation probe) {
        Require.that(!head.isEmpty(), "", "it is empty");
        this.options = options;
        this.probe = probe;
        long typical = typicalValues(head);
        int header = header(head, typical);
        headings = header == NO_HEADER ? List.of() : head.get(header).cells();
        data = head.stream()
                .skip(header + 1L)
                .dropWhile(row -> values(row) == 0 || (header == NO_HEADER && 2 * values(row) <= typical))
                .toList();
        Require.that(!data.isEmpty(), "", "it has no rows of data");
        width = Math.max(
                headings.size(),
                data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow());
    }

    /** Empty if the table has no header. */
    List<String> headings() {
        return headings;
    }

    /** The line of the first row of data. */
    long firstLine() {
        return data.get(0).line();
    }

    int width() {
        return width;
    }

    /** A column by its heading, or by its position from 1. */
    int column(String name, Setting setting) {
        int[] found = headed(name.strip()::equals).toArray();
        if (found.length == 0) {
            found = headedLike(name.strip()).toArray();
        }
        Require.that(
                found.length <= 1,
                setting,
                "several columns are headed '" + name + "'; give the column's number instead");
        if (found.length == 1) {
            return found[0];
        }
        if (name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name) - 1;
        }
        String hint = headings.isEmpty()
                ? "the file has no header, so give a number from 1 to " + width
                : Text.suggestion(name, headings);
        throw new BadInputException(setting, "there is no column '" + name + "'; " + hint);
    }

    IntStream headed(Predicate<String> test) {
        return IntStream.range(0, headings.size()).filter(column -> test.test(headings.get(column)));
    }

    /** The columns with this heading, letter case, spaces, hyphens and underscores aside. */
    IntStream headedLike(String name) {
        return headed(heading -> squash(heading).equals(squash(name)));
    }

    String name(int column) {
        return column < headings.size() && !headings.get(column).isEmpty()
                ? headings.get(column)
                : "column " + (column + 1);
    }

    /** The column's first cells, without the missing ones. */
    List<String> sample(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !options.isMissing(cell))
                .toList();
    }

    /** The ways in which the column's sample is written. */
    Set<Notation.Kind> kinds(int column) {
        return sample(column).stream()
                .flatMap(cell -> Stream.ofNullable(probe.read(cell, false)))
                .map(Notation.Value::kind)
                .collect(Collectors.toSet());
    }

    /** Whether at least half of the column's sample could play the role. */
    boolean suits(int column, Role role) {
        List<String> sample = sample(column);
        return 2 * sample.stream().filter(cell -> suits(cell, role)).count() >= sample.size();
    }

    /** Whether the first column's time comes after the second's in fewer than a tenth of the rows. */
    boolean isInOrder(int first, int second) {
        return 10
                        * data.stream()
                                .filter(row -> isAfter(row.cell(first), row.cell(second)))
                                .count()
                < data.size();
    }

    private boolean suits(String cell, Role role) {
        return switch (role) {
            case GROUP -> true;
            case OUTCOME -> OutcomeWords.of(cell) != null;
            case DATE -> !Double.isNaN(probe.day(cell));
            case ARRIVAL, START, END, SERVICE, WAIT -> probe.read(cell, role.isDuration()) != null;
        };
    }

    /** A zero did not happen, and a clock time that is half a day earlier has crossed midnight. */
    private boolean isAfter(String one, String other) {
        Notation.Value a = probe.read(one, false);
        Notation.Value b = probe.read(other, false);
        if (a == null || b == null || b.amount() == 0) {
            return false;
        }
        double lead = a.amount() - b.amount();
        return lead > 0 && (a.kind() != Notation.Kind.CLOCK || lead < Notation.DAY / 2);
    }

    /** The row with the most known headings, or else the last row of words above the values. */
    private int header(List<Rows.Row> head, long typical) {
        int best = NO_HEADER;
        long mostKnown = 0;
        for (int i = 0; i < head.size() && !dataBeginsAt(head, i, typical); i++) {
            List<String> words = head.get(i).cells().stream()
                    .filter(cell -> !cell.isEmpty() && !isValue(cell))
                    .toList();
            long values = values(head.get(i));
            long known = words.stream().filter(this::isKnownHeading).count();
            boolean mostlyWords = values == 0 || (known >= 2 && words.size() > values);
            if (mostlyWords && (known > mostKnown || (mostKnown == 0 && words.size() >= typical))) {
                best = i;
                mostKnown = known;
            }
        }
        return best;
    }

    /** Whether the row is as full of values as most, and the next one is more than half so. */
    private boolean dataBeginsAt(List<Rows.Row> head, int row, long typical) {
        return row + 1 < head.size() && values(head.get(row)) >= typical && 2 * values(head.get(row + 1)) > typical;
    }

    private boolean isKnownHeading(String word) {
        return options.columns().containsValue(word) || Stream.of(Role.values()).anyMatch(role -> role.rank(word) >= 0);
    }

    private boolean isValue(String cell) {
        return !cell.isEmpty() && probe.read(cell, false) != null;
    }

    private long values(Rows.Row row) {
        return row.cells().stream().filter(this::isValue).count();
    }

    /** The median number of values among the rows that have any. */
    private long typicalValues(List<Rows.Row> head) {
        long[] counts = head.stream()
                .mapToLong(this::values)
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return counts.length == 0 ? 1 : counts[counts.length / 2];
    }

    private static String squash(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]", "");
    }
}
