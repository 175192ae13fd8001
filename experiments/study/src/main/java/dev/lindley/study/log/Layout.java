package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which column of a table plays which role.
 *
 * @param spareArrival where arrivals are counted back from the start, a column for those who never started
 */
record Layout(TableHead table, Dialect dialect, Map<Role, Integer> columns, Optional<Integer> spareArrival) {
    boolean has(Role role) {
        return columns.containsKey(role);
    }

    Roles roles() {
        return Roles.of(columns.keySet());
    }

    /** The empty string if no column has the role. */
    String cell(Rows.Row row, Role role) {
        Integer column = columns.get(role);
        return column == null ? "" : row.cell(column);
    }

    /** The text of an instant; of an interval, its beginning. */
    String instant(String cell) {
        return has(Role.COUNT) ? CountRows.beginningOf(cell) : cell;
    }

    /** The heading of a column that the layout has. */
    String name(Role role) {
        return table.name(requireNonNull(columns.get(role)));
    }

    Map<Role, String> names() {
        Map<Role, String> names = new EnumMap<>(Role.class);
        columns.forEach((role, column) -> names.put(role, table.name(column)));
        return Collections.unmodifiableMap(names);
    }

    /** The durations whose two fields are known. */
    Map<Role, TwoFields> forms(LogOptions options) {
        Map<Role, TwoFields> forms = new EnumMap<>(Role.class);
        columns.forEach((role, column) -> TwoFields.of(table, column, options)
                .filter(form -> role.isDuration())
                .ifPresent(form -> forms.put(role, form)));
        return forms;
    }

    /** The columns whose roles pass. */
    List<Integer> columnsOf(Predicate<Role> test) {
        return Stream.of(Role.values())
                .filter(test.and(this::has))
                .map(columns::get)
                .toList();
    }
}
