package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gives a table's columns their roles: as the user named them, then by well-known spellings, then by the words of their
 * headings, and failing all that by their order.
 */
final class RoleFinder {
    private static final List<Role> INSTANTS = List.of(Role.ARRIVAL, Role.START, Role.END);
    private static final List<Role> SPELT =
            List.of(Role.ARRIVAL, Role.START, Role.END, Role.SERVICE, Role.WAIT, Role.DATE, Role.GROUP);

    private final TableHead table;
    private final Dialect dialect;
    private final LogOptions options;
    private final RowAccount account;
    private final Columns columns;
    private final Map<Role, Integer> named = new EnumMap<>(Role.class);
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private final Map<Role, Integer> spares = new EnumMap<>(Role.class);

    RoleFinder(TableHead table, Dialect dialect, LogOptions options, RowAccount account) {
        this.table = table;
        this.dialect = dialect;
        this.options = options;
        this.account = account;
        this.columns = new Columns(table, roles.values());
    }

    Layout layout() {
        boolean ofEvents = ShapeFinder.isNamedAsEvents(options);
        new TreeMap<>(options.columns()).forEach((role, name) -> {
            // In a log of events these three name words of the event column.
            if (!ofEvents || !INSTANTS.contains(role)) {
                named.put(role, table.column(name, role.setting()));
            }
        });
        roles.putAll(named);
        roles.putAll(new ShapeFinder(table, columns, named, account).roles());
        if (has(Role.TIME)) {
            bySpelling(List.of(Role.DATE, Role.GROUP));
        } else {
            findVisits();
        }
        placeDays();
        return new Layout(table, dialect, Collections.unmodifiableMap(roles), Collections.unmodifiableMap(spares));
    }

    /** The columns of a log with a row for each customer. */
    private void findVisits() {
        if (named.containsKey(Role.GAP)) {
            Require.that(
                    !has(Role.ARRIVAL), Setting.GAP, "takes the place of " + Setting.ARRIVAL + "; give one of them");
        }
        dialect.roles(table).forEach(this::offer);
        if (!has(Role.OUTCOME)) {
            OutcomeColumn.find(table, columns, options).ifPresent(column -> offer(Role.OUTCOME, column));
        }
        bySpelling(SPELT);
        takeBareStartAsArrival();
        if (Roles.of(roles.keySet()).giveEveryTime()) {
            keepSpareArrival();
        } else {
            byWords();
        }
        preferNamedDurations();
        preferInstants();
        if (roles.keySet().stream().noneMatch(Role::isTime)) {
            new ColumnOrder(table, columns, account).roles().forEach(roles::putIfAbsent);
        } else if (!hasAnyInstant() && !has(Role.GAP)) {
            takeLoneInstant();
        }
    }

    private void bySpelling(List<Role> wanted) {
        for (Role role : wanted) {
            if (!has(role) && !(role == Role.ARRIVAL && has(Role.GAP))) {
                columns.spelt(role).ifPresent(column -> roles.put(role, column));
            }
        }
    }

    private void byWords() {
        for (Role role : List.of(Role.ARRIVAL, Role.START, Role.END, Role.WAIT, Role.SERVICE)) {
            if (!has(role) && !(role == Role.ARRIVAL && has(Role.GAP))) {
                columns.worded(role, column -> keepsOrder(role, column)).ifPresent(column -> roles.put(role, column));
            }
        }
        takeBareStartAsArrival();
        if (!Roles.of(roles.keySet()).known().contains(Role.ARRIVAL)) {
            columns.spelt(Role.GAP)
                    .or(() -> columns.worded(Role.GAP, column -> true))
                    .ifPresent(column -> roles.put(Role.GAP, column));
        }
    }

    /** Whether an instant is written like those that are known, and falls between them. */
    private boolean keepsOrder(Role role, int column) {
        return !role.isInstant()
                || INSTANTS.stream().filter(this::has).allMatch(other -> {
                    int known = column(other);
                    return table.holdsNumbers(column) == table.holdsNumbers(known)
                            && (role.compareTo(other) < 0
                                    ? table.isInOrder(column, known)
                                    : table.isInOrder(known, column));
                });
    }

    /** Beside a column for the start of service, a bare "start" is when the customer's whole visit began. */
    private void takeBareStartAsArrival() {
        if (has(Role.ARRIVAL) || has(Role.GAP) || !has(Role.START)) {
            return;
        }
        int start = column(Role.START);
        if (named.containsKey(Role.START) || !table.heading(start).isBareStart()) {
            columns.free(column -> table.heading(column).isBareStart()
                            && table.suits(column, Role.ARRIVAL)
                            && keepsOrder(Role.ARRIVAL, column))
                    .findFirst()
                    .ifPresent(column -> roles.put(Role.ARRIVAL, column));
            return;
        }
        Optional<Integer> later = columns.worded(
                Role.START, column -> !table.heading(column).isBareStart() && table.isInOrder(start, column));
        if (later.isPresent() || beginsTheWait(start)) {
            roles.put(Role.ARRIVAL, start);
            roles.remove(Role.START);
            later.ifPresent(column -> roles.put(Role.START, column));
        }
    }

    /** Whether the time from it to the end holds the wait as well as the service. Without an end, only the heading can tell. */
    private boolean beginsTheWait(int start) {
        if (!has(Role.WAIT)) {
            return false;
        }
        if (!has(Role.END) || !has(Role.SERVICE)) {
            return table.heading(start).isOfTheVisit();
        }
        double[] spans = table.amounts(column(Role.END));
        double[] starts = table.amounts(start);
        Arrays.setAll(spans, i -> spans[i] - starts[i]);
        double[] services = table.amounts(column(Role.SERVICE));
        double[] waits = table.amounts(column(Role.WAIT));
        double[] stays = IntStream.range(0, spans.length)
                .mapToDouble(i -> waits[i] + services[i])
                .toArray();
        return disproportion(spans, stays) < disproportion(spans, services) / 4;
    }

    /** How far two columns are from being one in different units, as the mean distance of their ratio's logarithm from its median. */
    private static double disproportion(double[] one, double[] other) {
        double[] logs = IntStream.range(0, one.length)
                .mapToDouble(i -> Math.log(one[i] / other[i]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return Arrays.stream(logs)
                .map(log -> Math.abs(log - logs[logs.length / 2]))
                .average()
                .orElse(Double.NaN);
    }

    /** A customer who never started has no start to count a wait back from. */
    private void keepSpareArrival() {
        if (!has(Role.ARRIVAL) && !has(Role.GAP)) {
            columns.allWorded(Role.ARRIVAL, column -> keepsOrder(Role.ARRIVAL, column))
                    .max(Comparator.comparingLong(column -> Arrays.stream(table.amounts(column))
                            .filter(time -> time > 0)
                            .count()))
                    .ifPresent(column -> spares.put(Role.ARRIVAL, column));
        }
    }

    /** A column called "time" beside durations says when the customers came. */
    private void takeLoneInstant() {
        List<Integer> clocks = columns.free(
                        column -> table.holdsTimesOfDay(column) && Role.TIME.rank(table.name(column)) >= 0)
                .toList();
        if (clocks.size() == 1) {
            roles.put(Role.ARRIVAL, clocks.get(0));
            account.note("'" + table.name(clocks.get(0)) + "' was taken as the time of arrival; " + Setting.START
                    + " or " + Setting.END + " gives it another meaning");
        }
    }

    /** A duration that the user named wins over an instant that was only recognised. */
    private void preferNamedDurations() {
        boolean namedWait = named.containsKey(Role.WAIT);
        boolean endFollows = named.containsKey(Role.SERVICE)
                ? namedWait || has(Role.START)
                : namedWait && has(Role.SERVICE) && !named.containsKey(Role.START);
        if (endFollows) {
            forget(Role.END);
        }
        if (namedWait && has(Role.ARRIVAL)) {
            forget(Role.START);
        }
    }

    /** A duration's unit is less sure than an instant's. With outcomes, the wait also tells when the unserved left. */
    private void preferInstants() {
        if (has(Role.START) && has(Role.END)) {
            forget(Role.SERVICE).ifPresent(column -> spares.put(Role.SERVICE, column));
        }
        if (has(Role.ARRIVAL) && has(Role.START) && !has(Role.OUTCOME)) {
            forget(Role.WAIT).ifPresent(column -> spares.put(Role.WAIT, column));
        }
    }

    /** A date completes clock times. Days that are numbered or named, or numeric times that start over each day, make groups. */
    private void placeDays() {
        if (!hasInstants(Notation.Kind.CLOCK) || hasInstants(Notation.Kind.DATED)) {
            forget(Role.DATE);
        } else if (!has(Role.DATE)) {
            columns.ofDates().ifPresent(column -> roles.put(Role.DATE, column));
        }
        if (!has(Role.DATE) && !has(Role.GROUP) && !hasInstants(Notation.Kind.DATED)) {
            columns.free(column -> Role.DATE.rank(table.name(column)) >= 0)
                    .findFirst()
                    .ifPresent(column -> roles.put(Role.GROUP, column));
        }
    }

    /** Gives a role that no column has to a column that has none. */
    private void offer(Role role, int column) {
        if (!roles.containsValue(column) && !(role == Role.ARRIVAL && has(Role.GAP))) {
            roles.putIfAbsent(role, column);
        }
    }

    /** What the user named stands. Gives the column that lost its role. */
    private Optional<Integer> forget(Role role) {
        return named.containsKey(role) ? Optional.empty() : Optional.ofNullable(roles.remove(role));
    }

    private boolean has(Role role) {
        return roles.containsKey(role);
    }

    private int column(Role role) {
        return requireNonNull(roles.get(role));
    }

    private boolean hasAnyInstant() {
        return roles.keySet().stream().anyMatch(Role::isInstant);
    }

    private boolean hasInstants(Notation.Kind kind) {
        return roles.entrySet().stream()
                .anyMatch(role -> role.getKey().isInstant()
                        && table.kinds(role.getValue()).contains(kind));
    }
}
