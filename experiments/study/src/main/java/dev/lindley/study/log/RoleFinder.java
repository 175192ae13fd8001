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

/**
 * Gives a table's columns their roles: as the user named them, then by well-known spellings, then by the words of their
 * headings, and failing all that by their order.
 */
final class RoleFinder {
    private static final List<Role> SPELT =
            List.of(Role.ARRIVAL, Role.START, Role.END, Role.SERVICE, Role.WAIT, Role.DATE, Role.GROUP);

    /** The disproportion that the rounding of equal times can cause. */
    private static final double ROUNDING = 0.05;

    private final TableHead table;
    private final Dialect dialect;
    private final LogOptions options;
    private final RowAccount account;
    private final Columns columns;
    private final Map<Role, Integer> named = new EnumMap<>(Role.class);
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private Optional<Integer> spareArrival = Optional.empty();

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
            if (!ofEvents || !Role.STAGES.contains(role)) {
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
        return new Layout(table, dialect, Collections.unmodifiableMap(roles), spareArrival);
    }

    /** The columns of a log with a row for each customer. */
    private void findVisits() {
        Require.that(
                !has(Role.GAP) || !has(Role.ARRIVAL),
                Setting.GAP,
                "takes the place of " + Setting.ARRIVAL + "; give one of them");
        Require.that(
                !has(Role.STAY) || !has(Role.END),
                Setting.STAY,
                "takes the place of " + Setting.END + "; give one of them");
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
        Require.that(
                !has(Role.GAP) || !hasClockInstants(),
                Setting.GAP,
                "counts from 0, so its arrivals cannot be placed among clock times; name a column of arrivals, or of waits");
        doubtOutcomes();
        preferNamedDurations();
        preferInstants();
        if (roles.keySet().stream().noneMatch(Role::isTime)) {
            new ColumnOrder(table, columns, account).roles().forEach(roles::putIfAbsent);
        } else if (!hasAnyInstant() && !has(Role.GAP)) {
            takeLoneInstant();
        }
        findStays();
    }

    /** Stays stand in for missing ends, and a "duration" that holds the wait too is no service. */
    private void findStays() {
        Roles found = Roles.of(roles.keySet());
        if (found.has(Role.ARRIVAL) && !found.giveEveryTime()) {
            bySpelling(List.of(Role.STAY));
        }
        Require.that(!has(Role.STAY) || found.has(Role.ARRIVAL), Setting.STAY, "needs the arrivals, to count from");
        boolean someWait = has(Role.WAIT)
                && Arrays.stream(table.amounts(column(Role.WAIT))).anyMatch(wait -> wait > 0);
        if (someWait && has(Role.SERVICE) && !named.containsKey(Role.SERVICE) && isWholeStay(column(Role.SERVICE))) {
            account.note("'" + table.name(column(Role.SERVICE))
                    + "' runs from the arrival to the end, so it is not the service");
            roles.remove(Role.SERVICE);
        }
    }

    private void bySpelling(List<Role> wanted) {
        for (Role role : wanted) {
            if (isVacant(role)) {
                columns.spelt(role).ifPresent(column -> roles.put(role, column));
            }
        }
    }

    private void byWords() {
        for (Role role : List.of(Role.ARRIVAL, Role.START, Role.END, Role.WAIT, Role.SERVICE)) {
            if (isVacant(role)) {
                columns.worded(role, column -> role.isInstant() ? keepsOrder(role, column) : !isWholeStay(column))
                        .ifPresent(column -> roles.put(role, column));
            }
        }
        takeBareStartAsArrival();
        if (!Roles.of(roles.keySet()).known().contains(Role.ARRIVAL) && !hasClockInstants()) {
            columns.spelt(Role.GAP)
                    .or(() -> columns.worded(Role.GAP, column -> true))
                    .ifPresent(column -> roles.put(Role.GAP, column));
        }
    }

    /** A duration such as "elapsed" may run from the arrival to the end. */
    private boolean isWholeStay(int column) {
        return has(Role.ARRIVAL)
                && has(Role.END)
                && !table.heading(column).namesService()
                && new Spans(table, column(Role.ARRIVAL), column(Role.END)).disproportion(table.amounts(column))
                        < ROUNDING;
    }

    /** A column that only its words made one of outcomes is about something else if its "unserved" have had a service. */
    private void doubtOutcomes() {
        boolean isGuess = has(Role.OUTCOME)
                && !named.containsKey(Role.OUTCOME)
                && options.outcomes().isEmpty()
                && dialect == Dialect.UNKNOWN;
        if (!isGuess || !(has(Role.SERVICE) || (has(Role.START) && has(Role.END)))) {
            return;
        }
        int outcomes = column(Role.OUTCOME);
        double[] services = has(Role.SERVICE)
                ? table.amounts(column(Role.SERVICE))
                : new Spans(table, column(Role.START), column(Role.END)).lengths();
        if (OutcomeColumn.isBelied(table, outcomes, services)) {
            roles.remove(Role.OUTCOME);
            account.warn("'" + table.name(outcomes)
                    + "' was not taken for outcomes, since those whom it would call unserved have had a service; "
                    + Setting.OUTCOME + " names it if it is");
        }
    }

    /** Whether an instant is written like those that are known, and falls between them. */
    private boolean keepsOrder(Role role, int column) {
        return Role.STAGES.stream().filter(this::has).allMatch(other -> {
            int known = column(other);
            return table.holdsNumbers(column) == table.holdsNumbers(known)
                    && (role.compareTo(other) < 0 ? table.isInOrder(column, known) : table.isInOrder(known, column));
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
        Spans spans = new Spans(table, start, column(Role.END));
        double[] services = table.amounts(column(Role.SERVICE));
        return spans.disproportion(table.amounts(column(Role.WAIT)), services) < spans.disproportion(services) / 4;
    }

    /** A customer who never started has no start to count a wait back from. */
    private void keepSpareArrival() {
        if (!has(Role.ARRIVAL) && !has(Role.GAP)) {
            spareArrival = columns.allWorded(Role.ARRIVAL, column -> keepsOrder(Role.ARRIVAL, column))
                    .max(Comparator.comparingLong(column -> Arrays.stream(table.amounts(column))
                            .filter(time -> time > 0)
                            .count()));
        }
    }

    /** The one column of clock times beside durations says when the customers came. */
    private void takeLoneInstant() {
        List<Integer> clocks = columns.free(table::holdsTimesOfDay).toList();
        if (clocks.size() == 1 && table.heading(clocks.get(0)).meaning().isEmpty()) {
            roles.put(Role.ARRIVAL, clocks.get(0));
            account.warn("'" + table.name(clocks.get(0)) + "' was taken as the time of arrival; " + Setting.ARRIVAL
                    + " confirms that, and " + Setting.START + " or " + Setting.END + " gives it another meaning");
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
            forget(Role.SERVICE);
        }
        if (has(Role.ARRIVAL) && has(Role.START) && !has(Role.OUTCOME)) {
            forget(Role.WAIT);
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
            columns.free(column -> Role.DATE.rank(table.name(column)) >= 0 && !table.holdsTimesOfDay(column))
                    .findFirst()
                    .ifPresent(column -> roles.put(Role.GROUP, column));
        }
    }

    /** Gives a role that no column has to a column that has none. */
    private void offer(Role role, int column) {
        if (!roles.containsValue(column) && isVacant(role)) {
            roles.put(role, column);
        }
    }

    private boolean isVacant(Role role) {
        return role == Role.STAY
                ? isVacant(Role.END)
                : !Roles.of(roles.keySet()).has(role);
    }

    /** What the user named stands. */
    private void forget(Role role) {
        if (!named.containsKey(role)) {
            roles.remove(role);
        }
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

    private boolean hasClockInstants() {
        return hasInstants(Notation.Kind.CLOCK) || hasInstants(Notation.Kind.DATED);
    }

    private boolean hasInstants(Notation.Kind kind) {
        return roles.entrySet().stream()
                .anyMatch(role -> role.getKey().isInstant()
                        && table.kinds(role.getValue()).contains(kind));
    }
}
