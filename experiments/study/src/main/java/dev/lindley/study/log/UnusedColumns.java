package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which columns had no part in the result, where they might have been expected to. */
record UnusedColumns(Layout layout, Roles given, LogOptions options, RowAccount account) {
    private static final Set<String> STATIONS = Heading.vocabulary("node station stage resource activity");
    private static final int MOST_STATIONS = 20;
    private static final int MOST_SHOWN = 12;

    /** @param asked the columns that conditions are about */
    void report(CellReader cells, Set<Integer> asked) {
        reportOverruled(cells);
        TableHead table = layout.table();
        List<Integer> unused = IntStream.range(0, table.width())
                .filter(column -> !layout.columns().containsValue(column) && !asked.contains(column))
                .filter(column -> !layout.spareArrival().equals(Optional.of(column)))
                .boxed()
                .toList();
        if (layout.spareArrival().isPresent()) {
            account.note("an arrival is the start less the wait, or without a start the time in '"
                    + table.name(layout.spareArrival().get()) + "'; " + Setting.ARRIVAL
                    + " names a column for them all");
        }
        reportTimes(unused.stream().filter(this::holdsTimes).toList());
        unused.forEach(this::reportLabels);
    }

    private boolean holdsTimes(int column) {
        TableHead table = layout.table();
        return table.holdsTimesOfDay(column)
                || (table.holdsDatesAlone(column) && !layout.has(Role.DATE))
                || (table.holdsNumbers(column) && table.heading(column).speaksOfTime());
    }

    /** They matter where the log seems to lack what they may hold. */
    private void reportTimes(List<Integer> columns) {
        if (columns.isEmpty()) {
            return;
        }
        String names = columns.stream()
                .limit(MOST_SHOWN)
                .map(column -> "'" + layout.table().name(column) + "'")
                .collect(Collectors.joining(
                        ", ",
                        "these columns of times were not used: ",
                        columns.size() > MOST_SHOWN ? " and more" : ""));
        if (given.giveEveryTime() || layout.has(Role.TIME)) {
            account.note(names);
        } else {
            account.warn(names + "; name any that belongs with " + Setting.ARRIVAL + ", " + Setting.START + ", "
                    + Setting.END + ", " + Setting.WAIT + " or " + Setting.SERVICE);
        }
    }

    private void reportLabels(int column) {
        String name = layout.table().name(column);
        List<String> sample = layout.table().sample(column);
        int distinct = Set.copyOf(sample).size();
        if (distinct < 2 || distinct > MOST_STATIONS || 2 * distinct > sample.size() || layout.has(Role.COUNT)) {
            return;
        }
        if (STATIONS.contains(name.toLowerCase(Locale.ROOT).replaceFirst("[ _]?(id|name)$", ""))) {
            account.warn("the rows of every '" + name
                    + "' were taken as one queue; if they are separate, choose one with " + Setting.WHERE);
        }
        for (Role role : List.of(Role.CLASS, Role.SERVER)) {
            if (role.rank(name) >= 0 && !layout.has(role)) {
                account.note("'" + name + "' was not used; " + role.setting() + " takes it into account");
            }
        }
    }

    /** A column that the user named may say again what others say, and those then win. */
    private void reportOverruled(CellReader cells) {
        Roles columns = layout.roles();
        if (columns.hasAll(Role.ARRIVAL, Role.START) && !columns.has(Role.OUTCOME)) {
            warnIfNamed(Role.WAIT, "a wait is taken as the start less the arrival");
        }
        if (columns.has(Role.SERVICE)
                && (columns.has(Role.START) || columns.hasAll(Role.ARRIVAL, Role.WAIT))
                && !columns.has(Role.OUTCOME)) {
            warnIfNamed(Role.END, "a service is taken to end at its start plus its length");
        }
        if (cells.writesInstantsAs(Notation.Kind.DATED)) {
            warnIfNamed(Role.DATE, "they have dates of their own");
        }
    }

    private void warnIfNamed(Role role, String why) {
        if (options.columns().containsKey(role)) {
            account.warn("the times do not come from the column given to " + role.setting() + ", since " + why);
        }
    }
}
