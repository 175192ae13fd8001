package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether a table has a row for each event or for each interval, and finds the columns of that shape. */
record ShapeFinder(TableHead table, Columns columns, Map<Role, Integer> named, RowAccount account) {
    private static final List<Role> OF_EVENTS = List.of(Role.TIME, Role.EVENT, Role.CASE);
    private static final List<Role> OF_COUNTS = List.of(Role.COUNT, Role.TIME);
    private static final Set<Role> OF_VISITS =
            Set.of(Role.ARRIVAL, Role.START, Role.END, Role.SERVICE, Role.WAIT, Role.GAP, Role.STAY, Role.OUTCOME);
    private static final int FEWEST_INTERVALS = 3;

    static boolean isNamedAsEvents(LogOptions options) {
        return options.columns().containsKey(Role.EVENT) || options.columns().containsKey(Role.CASE);
    }

    /** Empty for a table with a row for each customer. */
    Map<Role, Integer> roles() {
        if (named.containsKey(Role.EVENT) || named.containsKey(Role.CASE)) {
            refuse(Stream.concat(OF_VISITS.stream(), Stream.of(Role.COUNT)), "a row for each event");
            return required(OF_EVENTS);
        }
        if (named.containsKey(Role.COUNT)) {
            refuse(Stream.concat(OF_VISITS.stream(), Stream.of(Role.CLASS, Role.SERVER)), "a row for each interval");
            return required(OF_COUNTS);
        }
        Optional<Map<Role, Integer>> recognised =
                Collections.disjoint(named.keySet(), OF_VISITS) ? events().or(this::counts) : Optional.empty();
        Require.that(
                recognised.isPresent() || !named.containsKey(Role.TIME),
                Setting.TIME,
                "goes with " + Setting.CASE + " and " + Setting.EVENT + ", or with " + Setting.COUNT
                        + "; the times of a row for each customer are named by " + Setting.ARRIVAL);
        return recognised.orElse(Map.of());
    }

    /** Its event column must speak of at least two stages of a visit. */
    private Optional<Map<Role, Integer>> events() {
        Optional<Integer> event = columns.free(
                        column -> Role.EVENT.rank(table.name(column)) >= 0 && namesStages(column))
                .findFirst();
        if (event.isEmpty()
                || find(Role.TIME).isEmpty()
                || columns.spelt(Role.END).isPresent()) {
            return Optional.empty();
        }
        int time = find(Role.TIME).orElseThrow();
        int whose = find(Role.CASE)
                .orElseThrow(() -> new BadInputException(
                        "it seems to have a row for each event; name the column that says whose with " + Setting.CASE));
        account.note("it has a row for each event, and the events of one case make a visit");
        return Optional.of(Map.of(Role.CASE, whose, Role.EVENT, event.get(), Role.TIME, time));
    }

    private boolean namesStages(int column) {
        return table.sample(column).stream()
                        .distinct()
                        .flatMap(word -> EventWords.stageOf(word).stream())
                        .distinct()
                        .count()
                >= 2;
    }

    /** Whole numbers under a heading such as "arrivals", beside times that go in even steps. */
    private Optional<Map<Role, Integer>> counts() {
        Optional<Integer> count = find(Role.COUNT);
        if (count.isEmpty() || hasColumnsOfVisits(count.get())) {
            return Optional.empty();
        }
        Optional<Integer> time = Optional.ofNullable(named.get(Role.TIME))
                .or(() -> columns.free(column -> column != count.get() && isTimeLike(column) && isEven(column))
                        .findFirst());
        boolean likeInstants = couldBeInstants(count.get());
        if (time.isPresent() && (!likeInstants || named.containsKey(Role.TIME))) {
            Consumer<String> say = columns.spelt(Role.END).isPresent() ? account::warn : account::note;
            say.accept(
                    "it was read as a row for each interval, with the number of arrivals in '" + table.name(count.get())
                            + "' (" + Setting.TIME + " and " + Setting.COUNT + " name those columns)");
            return Optional.of(Map.of(Role.TIME, time.get(), Role.COUNT, count.get()));
        }
        boolean inDoubt = time.isPresent() || !table.neverFalls(count.get());
        boolean wouldBeInstants = Role.ARRIVAL.rank(table.name(count.get())) >= 0;
        if (inDoubt
                && wouldBeInstants
                && Stream.of(Role.START, Role.END)
                        .allMatch(role -> columns.spelt(role).isEmpty())) {
            throw new BadInputException("'" + table.name(count.get())
                    + "' could hold times of arrival or numbers of arrivals; say which with " + Setting.ARRIVAL
                    + ", or with " + Setting.TIME + " and " + Setting.COUNT);
        }
        return Optional.empty();
    }

    private boolean hasColumnsOfVisits(int count) {
        return columns.free(column -> column != count
                        && Stream.of(Role.ARRIVAL, Role.SERVICE, Role.WAIT)
                                .anyMatch(role -> role.rank(table.name(column)) >= 0))
                .findAny()
                .isPresent();
    }

    private boolean isTimeLike(int column) {
        return table.holdsTimesOfDay(column)
                || table.holdsDatesAlone(column)
                || Role.TIME.rank(table.name(column)) >= 0
                || Unit.isSpelt(table.name(column));
    }

    /** Whether most of the steps are equal, and not zero. */
    private boolean isEven(int column) {
        double[] times = table.sample(column).stream()
                .mapToDouble(cell -> table.amount(CountRows.beginningOf(cell)))
                .toArray();
        Map<Long, Long> steps = IntStream.range(1, times.length)
                .filter(i -> Math.abs(times[i] - times[i - 1]) > 0)
                .mapToObj(i -> Math.round(1e6 * (times[i] - times[i - 1])))
                .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
        return times.length >= FEWEST_INTERVALS && steps.values().stream().anyMatch(count -> 2 * count >= times.length);
    }

    /** Counts do not rise for long. */
    private boolean couldBeInstants(int column) {
        return table.firstRows().size() > 2 * FEWEST_INTERVALS && table.neverFalls(column);
    }

    private Map<Role, Integer> required(List<Role> shape) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        for (Role role : shape) {
            roles.put(
                    role,
                    find(role)
                            .orElseThrow(() -> new BadInputException(
                                    role.setting(), "is needed, since no column has a heading that says so")));
        }
        return roles;
    }

    private Optional<Integer> find(Role role) {
        return Optional.ofNullable(named.get(role)).or(() -> columns.spelt(role));
    }

    private void refuse(Stream<Role> roles, String shape) {
        roles.sorted().filter(named::containsKey).findFirst().ifPresent(role -> {
            throw new BadInputException(role.setting(), "has no meaning in a log with " + shape);
        });
    }
}
