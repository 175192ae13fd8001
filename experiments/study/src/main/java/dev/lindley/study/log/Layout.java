package dev.lindley.study.log;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Which column of a table plays which role. */
record Layout(TableHead table, Map<Role, Integer> columns) {
    boolean has(Role role) {
        return columns.containsKey(role);
    }

    boolean hasAll(Role one, Role other) {
        return has(one) && has(other);
    }

    boolean hasAny(Role one, Role other) {
        return has(one) || has(other);
    }

    /** The empty string if no column has the role. */
    String cell(Rows.Row row, Role role) {
        Integer column = columns.get(role);
        return column == null ? "" : row.cell(column);
    }

    Map<Role, String> names() {
        Map<Role, String> names = new EnumMap<>(Role.class);
        columns.forEach((role, column) -> names.put(role, table.name(column)));
        return Collections.unmodifiableMap(names);
    }

    /** What the columns give, directly or by difference. */
    Set<Role> known() {
        boolean start = has(Role.START) || hasAll(Role.ARRIVAL, Role.WAIT) || hasAll(Role.END, Role.SERVICE);
        Set<Role> known = EnumSet.noneOf(Role.class);
        if (has(Role.ARRIVAL) || (start && has(Role.WAIT))) {
            known.add(Role.ARRIVAL);
        }
        if (has(Role.WAIT) || (start && has(Role.ARRIVAL))) {
            known.add(Role.WAIT);
        }
        if (has(Role.SERVICE) || (start && has(Role.END))) {
            known.add(Role.SERVICE);
        }
        if (has(Role.END) || (start && has(Role.SERVICE))) {
            known.add(Role.END);
        }
        return Collections.unmodifiableSet(known);
    }
}
