package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives a table's columns their roles: as the user named them, then by their headings, and failing both by their order. */
final class RoleFinder {
    private static final List<Role> INSTANTS = List.of(Role.ARRIVAL, Role.START, Role.END);
    private static final int MOST_HEADINGS_SHOWN = 20;

    private final TableHead table;
    private final RowAccount account;
    private final Map<Role, Integer> named = new EnumMap<>(Role.class);
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

    RoleFinder(TableHead table, LogOptions options, RowAccount account) {
        this.table = table;
        this.account = account;
        new TreeMap<>(options.columns()).forEach((role, name) -> named.put(role, table.column(name, role.setting())));
    }

    Map<Role, Integer> roles() {
        roles.putAll(named);
        for (Role role : Role.values()) {
            if (!named.containsKey(role)) {
                byHeading(role).ifPresent(column -> roles.put(role, column));
            }
        }
        takeStartTimeAsArrival();
        preferNamedDurations();
        preferInstants();
        placeDays();
        if (roles.keySet().stream().noneMatch(Role::isTime)) {
            byOrder();
        }
        return Collections.unmodifiableMap(roles);
    }

    private Optional<Integer> byHeading(Role role) {
        List<Integer> matches = table.headed(heading -> role.rank(heading) >= 0)
                // An instant under its own name is used even if it cannot be read, so that the error names the value.
                .filter(column -> !named.containsValue(column)
                        && (table.suits(column, role) || (role.isInstant() && rank(role, column) == 0)))
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(role, column)))
                .toList();
        if (matches.size() > 1 && rank(role, matches.get(0)) == rank(role, matches.get(1))) {
            throw new BadInputException("several columns are headed '" + table.name(matches.get(0))
                    + "'; choose one by number with " + role.setting());
        }
        return matches.stream().findFirst();
    }

    /** Beside a column for the start of service, "start_time" is when the customer's whole visit began. */
    private void takeStartTimeAsArrival() {
        Integer start = roles.get(Role.START);
        if (start != null && !has(Role.ARRIVAL)) {
            table.headedLike("start_time")
                    .filter(column -> column != start)
                    .findFirst()
                    .ifPresent(column -> roles.put(Role.ARRIVAL, column));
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
        if (!hasInstants(Notation.Kind.CLOCK)) {
            forget(Role.DATE);
        }
        if (!has(Role.DATE) && !has(Role.GROUP) && !hasInstants(Notation.Kind.DATED)) {
            table.headed(heading -> Role.DATE.rank(heading) >= 0)
                    .filter(column -> !roles.containsValue(column))
                    .findFirst()
                    .ifPresent(column -> roles.put(Role.GROUP, column));
        }
    }

    /** Exactly three columns of times, which keep one order row after row, can only be arrival, start and end. */
    private void byOrder() {
        List<Integer> clocks = columns(this::holdsTimesOfDay);
        List<Integer> times = clocks.isEmpty() ? columns(this::holdsNumericTimes) : clocks;
        if (times.size() != INSTANTS.size()
                || !table.isInOrder(times.get(0), times.get(1))
                || !table.isInOrder(times.get(1), times.get(2))) {
            throw noTimes();
        }
        for (int i = 0; i < times.size(); i++) {
            roles.put(INSTANTS.get(i), times.get(i));
        }
        if (table.headings().isEmpty()) {
            offer(Role.OUTCOME, this::holdsOutcomes);
        }
        offer(
                Role.DATE,
                column -> !times.contains(column) && table.kinds(column).equals(Set.of(Notation.Kind.DATED)));
        account.note(
                "no heading was recognised, so the three columns of times were taken in their order as arrival, start and end");
    }

    private BadInputException noTimes() {
        String where = table.headings().isEmpty()
                ? "(there is no header)"
                : table.headings().stream().limit(MOST_HEADINGS_SHOWN).collect(Collectors.joining(", ", "among ", ""));
        return new BadInputException("no column of times was recognised " + where + "; name them with "
                + Setting.ARRIVAL + ", " + Setting.START + " and " + Setting.END + ", or " + Setting.SERVICE + " and "
                + Setting.WAIT + ", by heading or by number");
    }

    private boolean holdsTimesOfDay(int column) {
        Set<Notation.Kind> kinds = table.kinds(column);
        return kinds.contains(Notation.Kind.CLOCK)
                || (kinds.contains(Notation.Kind.DATED)
                        && table.sample(column).get(0).contains(":"));
    }

    private boolean holdsNumericTimes(int column) {
        return table.kinds(column).equals(Set.of(Notation.Kind.NUMBER)) && !isCounter(column);
    }

    private boolean isCounter(int column) {
        List<String> sample = table.sample(column);
        return column == 0
                && table.width() > INSTANTS.size()
                && sample.stream().allMatch(cell -> cell.matches("\\d+"))
                && Set.copyOf(sample).size() == sample.size();
    }

    private boolean holdsOutcomes(int column) {
        List<String> sample = table.sample(column);
        return !sample.isEmpty() && sample.stream().allMatch(cell -> OutcomeWords.of(cell) != null);
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, table.width()).filter(test).boxed().toList();
    }

    /** Gives a role that no column has to the first that passes. */
    private void offer(Role role, IntPredicate test) {
        columns(test).stream().findFirst().ifPresent(column -> roles.putIfAbsent(role, column));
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

    private boolean hasInstants(Notation.Kind kind) {
        return INSTANTS.stream()
                .map(roles::get)
                .anyMatch(column -> column != null && table.kinds(column).contains(kind));
    }

    private int rank(Role role, int column) {
        return role.rank(table.headings().get(column));
    }
}
