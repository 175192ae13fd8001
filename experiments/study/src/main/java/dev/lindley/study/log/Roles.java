package dev.lindley.study.log;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** The roles that a log has values for. */
record Roles(Set<Role> all) {
    /** All that can be known of a visit's times. */
    static final Set<Role> EVERY_TIME = Set.of(Role.ARRIVAL, Role.WAIT, Role.SERVICE, Role.END);

    /** Gaps stand for the arrivals that they add up to, and stays for the ends. */
    static Roles of(Set<Role> columns) {
        Set<Role> all = new HashSet<>(columns);
        if (all.contains(Role.GAP)) {
            all.add(Role.ARRIVAL);
        }
        if (all.contains(Role.STAY)) {
            all.add(Role.END);
        }
        return new Roles(Set.copyOf(all));
    }

    boolean has(Role role) {
        return all.contains(role);
    }

    boolean hasAll(Role one, Role other) {
        return has(one) && has(other);
    }

    boolean hasAny(Role one, Role other) {
        return has(one) || has(other);
    }

    /** What they give, directly or by difference. */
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

    boolean giveEveryTime() {
        return known().equals(EVERY_TIME);
    }
}
