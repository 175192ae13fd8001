package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a log's table begins, and which column plays which role. */
final class Layout {
    final List<String> headings;
    /** The line of the first row of data. */
    final long firstLine;

    final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    final List<String> notes = new ArrayList<>();

    private final List<Rows.Row> data;
    private final Notation probe;
    private final Predicate<String> missing;
    private final int width;

    /** Works from the first rows of the file. */
    Layout(List<Rows.Row> head, LogOptions options, Notation probe, Predicate<String> missing) {
        this.probe = probe;
        this.missing = missing;
        int header = header(head, options);
        headings = header < 0 ? List.of() : head.get(header).cells();
        data = head.stream()
                .skip(header + 1L)
                .dropWhile(row -> values(row) == 0 || (header < 0 && 2 * values(row) <= typicalValues(head)))
                .toList();
        Require.that(!data.isEmpty(), "", "it has no rows of data");
        firstLine = data.get(0).line();
        width = Math.max(
                headings.size(),
                data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow());
        options.columns().forEach((role, name) -> columns.put(role, column(name, "--" + role.label())));
        recognise(options.columns().keySet());
        if (columns.keySet().stream().noneMatch(role -> role.isInstant() || role.isDuration())) {
            inferFromOrder();
        }
    }

    /** A column by its heading, or by its position from 1. */
    int column(String name, String option) {
        for (BiFunction<String, String, Boolean> same : List.<BiFunction<String, String, Boolean>>of(
                String::equals, (a, b) -> squash(a).equals(squash(b)))) {
            int[] found = IntStream.range(0, headings.size())
                    .filter(i -> same.apply(headings.get(i), name.strip()))
                    .toArray();
            Require.that(
                    found.length <= 1,
                    option,
                    "several columns are headed '" + name + "'; give the column's number instead");
            if (found.length == 1) {
                return found[0];
            }
        }
        if (name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name) - 1;
        }
        throw new BadInputException(
                option,
                "there is no column '" + name + "'; "
                        + (headings.isEmpty()
                                ? "the file has no header, so give a number from 1 to " + width
                                : Text.suggestion(name, headings)));
    }

    String name(int column) {
        return column < headings.size() && !headings.get(column).isEmpty()
                ? headings.get(column)
                : "column " + (column + 1);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** The row with the most known headings, or else the last row of words above the values; −1 if there is none. */
    private int header(List<Rows.Row> head, LogOptions options) {
        long typical = typicalValues(head);
        int best = -1;
        long mostKnown = 0;
        for (int i = 0;
                i < head.size()
                        && (i == head.size() - 1
                                || Math.min(values(head.get(i)), values(head.get(i + 1))) * 2 <= typical
                                || values(head.get(i)) < typical);
                i++) {
            List<String> words = head.get(i).cells().stream()
                    .filter(cell -> !cell.isEmpty() && probe.read(cell, false) == null)
                    .toList();
            long known = words.stream()
                    .filter(word -> options.columns().containsValue(word)
                            || Stream.of(Role.values()).anyMatch(role -> role.rank(word) >= 0))
                    .count();
            boolean mostlyWords = values(head.get(i)) == 0 || (known >= 2 && words.size() > values(head.get(i)));
            if (mostlyWords && (known > mostKnown || (mostKnown == 0 && words.size() >= typical))) {
                best = i;
                mostKnown = known;
            }
        }
        return best;
    }

    private long values(Rows.Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty() && probe.read(cell, false) != null)
                .count();
    }

    private long typicalValues(List<Rows.Row> head) {
        long[] counts = head.stream()
                .mapToLong(this::values)
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return counts.length == 0 ? 1 : counts[counts.length / 2];
    }

    /** What the user named stands. Of the rest, instants are preferred to durations, whose unit is less sure. */
    private void recognise(Set<Role> given) {
        Map<Role, Integer> found = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            List<Integer> matches = IntStream.range(0, headings.size())
                    .boxed()
                    .filter(i -> role.rank(headings.get(i)) >= 0 && !columns.containsValue(i) && suits(role, i))
                    .sorted(Comparator.comparingInt(i -> role.rank(headings.get(i))))
                    .toList();
            if (matches.isEmpty() || given.contains(role)) {
                continue;
            }
            Require.that(
                    matches.size() == 1
                            || role.rank(headings.get(matches.get(0))) != role.rank(headings.get(matches.get(1))),
                    "",
                    "several columns are headed '" + name(matches.get(0)) + "'; choose one by number with --"
                            + role.label());
            found.put(role, matches.get(0));
        }
        // Beside a column for the start of service, "start_time" is when the customer's whole visit began.
        Integer start = given.contains(Role.START) ? columns.get(Role.START) : found.get(Role.START);
        if (start != null && !given.contains(Role.ARRIVAL) && !found.containsKey(Role.ARRIVAL)) {
            IntStream.range(0, headings.size())
                    .filter(i -> i != start && squash(headings.get(i)).equals("starttime"))
                    .findFirst()
                    .ifPresent(i -> found.put(Role.ARRIVAL, i));
        }
        boolean arrivalKnown = given.contains(Role.ARRIVAL) || found.containsKey(Role.ARRIVAL);
        if (given.contains(Role.WAIT) && arrivalKnown) {
            found.remove(Role.START);
        }
        if (given.contains(Role.SERVICE) && (given.contains(Role.WAIT) || start != null)) {
            found.remove(Role.END);
        }
        if (given.contains(Role.WAIT) && found.containsKey(Role.SERVICE) && !given.contains(Role.START)) {
            found.remove(Role.END);
        }
        columns.putAll(found);
        if (has(Role.START) && has(Role.END) && !given.contains(Role.SERVICE)) {
            columns.remove(Role.SERVICE);
        }
        if (has(Role.ARRIVAL) && has(Role.START) && !has(Role.OUTCOME) && !given.contains(Role.WAIT)) {
            columns.remove(Role.WAIT);
        }
        boolean clocks = columns.entrySet().stream()
                .anyMatch(c -> c.getKey().isInstant() && kinds(c.getValue()).contains(Notation.Kind.CLOCK));
        if (!clocks && found.containsKey(Role.DATE)) {
            columns.remove(Role.DATE);
        }
        // Days that are numbered or named, or numeric times that start over each day, make groups.
        Integer day = has(Role.DATE) || has(Role.GROUP)
                ? null
                : IntStream.range(0, headings.size())
                        .boxed()
                        .filter(i -> Role.DATE.rank(headings.get(i)) >= 0 && !columns.containsValue(i))
                        .findFirst()
                        .orElse(null);
        if (day != null
                && columns.entrySet().stream()
                        .noneMatch(c ->
                                c.getKey().isInstant() && kinds(c.getValue()).contains(Notation.Kind.DATED))) {
            columns.put(Role.GROUP, day);
        }
    }

    private boolean suits(Role role, int column) {
        List<String> cells = cells(column);
        long fitting = cells.stream()
                .filter(cell -> switch (role) {
                    case GROUP -> true;
                    case OUTCOME -> Outcomes.of(cell) != null;
                    case DATE -> !Double.isNaN(probe.day(cell));
                    default -> probe.read(cell, role.isDuration()) != null;
                })
                .count();
        // An instant under its own name is used even if it cannot be read, so that the error names the value.
        return 2 * fitting >= cells.size() || (role.isInstant() && role.rank(headings.get(column)) == 0);
    }

    /** Exactly three columns of times, which keep one order row after row, can only be arrival, start and end. */
    private void inferFromOrder() {
        List<Integer> times = IntStream.range(0, width)
                .filter(i -> kinds(i).contains(Notation.Kind.CLOCK)
                        || (kinds(i).contains(Notation.Kind.DATED)
                                && cells(i).get(0).contains(":")))
                .boxed()
                .toList();
        if (times.isEmpty()) {
            times = IntStream.range(0, width)
                    .filter(i -> kinds(i).equals(Set.of(Notation.Kind.NUMBER)) && !isCounter(i))
                    .boxed()
                    .toList();
        }
        List<Integer> three = times;
        if (three.size() != 3
                || !isNeverAfter(three.get(0), three.get(1))
                || !isNeverAfter(three.get(1), three.get(2))) {
            throw new BadInputException(
                    "no column of times was recognised "
                            + (headings.isEmpty()
                                    ? "(there is no header)"
                                    : "among " + String.join(", ", headings.subList(0, Math.min(20, headings.size()))))
                            + "; name them with --arrival, --start and --end, or --service and --wait, by heading or by number");
        }
        List.of(Role.ARRIVAL, Role.START, Role.END)
                .forEach(role -> columns.put(
                        role,
                        three.get(List.of(Role.ARRIVAL, Role.START, Role.END).indexOf(role))));
        IntStream.range(0, width)
                .filter(i -> headings.isEmpty()
                        && !cells(i).isEmpty()
                        && cells(i).stream().allMatch(cell -> Outcomes.of(cell) != null))
                .findFirst()
                .ifPresent(i -> columns.putIfAbsent(Role.OUTCOME, i));
        IntStream.range(0, width)
                .filter(i -> !three.contains(i) && kinds(i).equals(Set.of(Notation.Kind.DATED)))
                .findFirst()
                .ifPresent(i -> columns.putIfAbsent(Role.DATE, i));
        notes.add(
                "no heading was recognised, so the three columns of times were taken in their order as arrival, start and end");
    }

    private boolean isCounter(int column) {
        List<String> cells = cells(column);
        return column == 0
                && width > 3
                && cells.stream().allMatch(cell -> cell.matches("\\d+"))
                && Set.copyOf(cells).size() == cells.size();
    }

    private boolean isNeverAfter(int first, int second) {
        return 10
                        * data.stream()
                                .filter(row -> {
                                    Notation.Value a = probe.read(row.cell(first), false);
                                    Notation.Value b = probe.read(row.cell(second), false);
                                    return a != null
                                            && b != null
                                            && b.amount() != 0
                                            && a.amount() > b.amount()
                                            && (a.kind() != Notation.Kind.CLOCK
                                                    || a.amount() - b.amount() < Notation.DAY / 2);
                                })
                                .count()
                < data.size();
    }

    private Set<Notation.Kind> kinds(int column) {
        return cells(column).stream()
                .map(cell -> probe.read(cell, false))
                .filter(Objects::nonNull)
                .map(value -> requireNonNull(value).kind())
                .collect(Collectors.toSet());
    }

    private List<String> cells(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .filter(missing.negate())
                .toList();
    }

    private static String squash(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]", "");
    }
}
