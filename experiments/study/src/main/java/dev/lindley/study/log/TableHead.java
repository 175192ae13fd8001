package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
    private final List<Heading> words;
    private final long headerLine;

    /** The rows between the header and the data, one of which may give units. */
    private final List<Rows.Row> subheadings;

    private final List<Rows.Row> data;
    private final int width;
    private final Map<Integer, Set<Notation.Kind>> kinds = new HashMap<>();

    TableHead(List<Rows.Row> head, LogOptions options, Notation probe) {
        Require.that(!head.isEmpty(), "", "it is empty");
        this.options = options;
        this.probe = probe;
        long typical = typicalValues(head);
        int header = header(head, typical);
        List<Rows.Row> body = head.subList(header + 1, head.size());
        data = body.stream()
                .dropWhile(row -> values(row) == 0 || (header == NO_HEADER && 2 * values(row) <= typical))
                .toList();
        Require.that(!data.isEmpty(), "", "it has no rows of data");
        subheadings = body.subList(0, body.size() - data.size());
        headings = header == NO_HEADER
                ? EarlyCiw.headingsOf(data, this::amount, options)
                : head.get(header).cells();
        words = headings.stream().map(Heading::of).toList();
        headerLine = header == NO_HEADER ? lastTitleLine() : head.get(header).line();
        width = Math.max(
                headings.size(),
                data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow());
    }

    /** Empty if the table has no header. */
    List<String> headings() {
        return headings;
    }

    Heading heading(int column) {
        return column < words.size() ? words.get(column) : new Heading(List.of());
    }

    /** The last line that is no part of the table's body; 0 if there is none. */
    long headerLine() {
        return headerLine;
    }

    /** The line of the first row of data. */
    long firstLine() {
        return data.get(0).line();
    }

    List<Rows.Row> firstRows() {
        return data;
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

    /** The columns with this heading, letter case, spaces, hyphens and underscores aside. */
    IntStream headedLike(String name) {
        return headed(heading -> squash(heading).equals(squash(name)));
    }

    /** Whether another table has the same headings, give or take their case and spacing. */
    boolean isHeadedLike(TableHead other) {
        return squashed().equals(other.squashed());
    }

    String name(int column) {
        return column < headings.size() && !headings.get(column).isEmpty()
                ? headings.get(column)
                : "column " + (column + 1);
    }

    /** The unit that the column's heading names, or a row of units beneath it. */
    Optional<Unit> unit(int column) {
        return Stream.concat(Stream.of(name(column)), subheadings.stream().map(row -> "in " + row.cell(column)))
                .flatMap(text -> Unit.in(text).stream())
                .findFirst();
    }

    /** The column's first cells, without the missing ones. */
    List<String> sample(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !options.isMissing(cell))
                .toList();
    }

    boolean isEmpty(int column) {
        return sample(column).isEmpty();
    }

    /** A number, or a time in seconds, for each of the first rows; NaN where there is none. */
    double[] amounts(int column) {
        return data.stream().mapToDouble(row -> amount(row.cell(column))).toArray();
    }

    double amount(String cell) {
        Notation.Value value = probe.read(cell, false);
        return value == null ? Double.NaN : value.amount();
    }

    /** The ways in which the column's sample is written. */
    Set<Notation.Kind> kinds(int column) {
        return kinds.computeIfAbsent(
                column,
                unused -> sample(column).stream()
                        .flatMap(cell -> Stream.ofNullable(probe.read(cell, false)))
                        .map(Notation.Value::kind)
                        .collect(Collectors.toSet()));
    }

    boolean holdsNumbers(int column) {
        return kinds(column).equals(Set.of(Notation.Kind.NUMBER));
    }

    boolean holdsTimesOfDay(int column) {
        Set<Notation.Kind> kinds = kinds(column);
        return (kinds.contains(Notation.Kind.CLOCK) || kinds.contains(Notation.Kind.DATED))
                && suits(column, Role.TIME)
                && !holdsDatesAlone(column);
    }

    boolean holdsDatesAlone(int column) {
        return kinds(column).equals(Set.of(Notation.Kind.DATED))
                && Arrays.stream(amounts(column)).noneMatch(time -> time % Notation.DAY > 0);
    }

    boolean neverFalls(int column) {
        double[] amounts = amounts(column);
        return IntStream.range(1, amounts.length).noneMatch(i -> amounts[i] < amounts[i - 1]);
    }

    /** Whether at least half of the column's sample could play the role. */
    boolean suits(int column, Role role) {
        List<String> sample = sample(column);
        return 2 * sample.stream().filter(cell -> suits(cell, role)).count() >= sample.size();
    }

    /** Whether the first column's time comes after the second's in fewer than a tenth of the rows. */
    boolean isInOrder(int first, int second) {
        long reversed = data.stream()
                .filter(row -> isAfter(row.cell(first), row.cell(second)))
                .count();
        return 10 * reversed < data.size();
    }

    private IntStream headed(Predicate<String> test) {
        return IntStream.range(0, headings.size()).filter(column -> test.test(headings.get(column)));
    }

    private boolean suits(String cell, Role role) {
        return switch (role) {
            case GROUP, OUTCOME, CASE, EVENT, CLASS, SERVER -> true;
            case DATE -> !Double.isNaN(probe.day(cell));
            case COUNT -> probe.number(cell) == Math.rint(probe.number(cell));
            case TIME -> probe.read(CountRows.beginningOf(cell), false) != null;
            case ARRIVAL, START, END, SERVICE, WAIT, GAP, STAY -> probe.read(cell, role.isDuration()) != null;
        };
    }

    /** A zero did not happen, and a clock time that is hours earlier has come round its dial. */
    private boolean isAfter(String one, String other) {
        Notation.Value a = probe.read(one, false);
        Notation.Value b = probe.read(other, false);
        if (a == null || b == null || b.amount() == 0) {
            return false;
        }
        double lead = a.kind() == b.kind()
                ? a.amount() - b.amount()
                : (a.amount() % Notation.DAY) - (b.amount() % Notation.DAY);
        boolean bothDated = a.kind() == b.kind() && a.kind() == Notation.Kind.DATED;
        return lead > 0 && (a.isNumber() || bothDated || lead < Notation.DAY / 3);
    }

    /** The row with the most known headings, or else the last row of words above the values. */
    private int header(List<Rows.Row> head, long typical) {
        int best = NO_HEADER;
        long mostKnown = 0;
        for (int i = 0; i < head.size() && !dataBeginsAt(head, i, typical); i++) {
            List<String> texts = head.get(i).cells().stream()
                    .filter(cell -> !cell.isEmpty() && !isValue(cell))
                    .toList();
            long values = values(head.get(i));
            long known = texts.stream().filter(this::isKnownHeading).count();
            boolean mostlyWords = values == 0 || (known >= 2 && texts.size() > values);
            if (mostlyWords && (known > mostKnown || (mostKnown == 0 && texts.size() >= typical))) {
                best = i;
                mostKnown = known;
            }
        }
        return best;
    }

    /** Without a header, a row above the data is a title only if it holds no value. */
    private long lastTitleLine() {
        return subheadings.stream()
                .takeWhile(row -> values(row) == 0)
                .mapToLong(Rows.Row::line)
                .max()
                .orElse(0);
    }

    /** Whether the row is as full of values as most, and the next one is more than half so. */
    private boolean dataBeginsAt(List<Rows.Row> head, int row, long typical) {
        return row + 1 < head.size() && values(head.get(row)) >= typical && 2 * values(head.get(row + 1)) > typical;
    }

    private boolean isKnownHeading(String word) {
        return options.columns().containsValue(word)
                || Stream.of(Role.values()).anyMatch(role -> role.rank(word) >= 0)
                || Heading.of(word)
                        .meaning()
                        .filter(meaning -> meaning.doubt() <= 1)
                        .isPresent();
    }

    private boolean isValue(String cell) {
        return !cell.isEmpty() && (probe.read(cell, false) != null || probe.read(cell, true) != null);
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

    private List<String> squashed() {
        return headings.stream().map(TableHead::squash).toList();
    }

    private static String squash(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]", "");
    }
}
