package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the units of a log's columns of plain numbers: as they were given, as their headings say, or as the clock times show. */
final class ColumnUnits {

    /** The share of handovers that confirms a unit. */
    private static final double MOST = 0.7;

    private final Layout layout;
    private final TableHead table;

    private final LogOptions options;
    private final RowAccount account;
    private final SampleTimes times;
    private final UnitEvidence evidence;
    private final Map<Role, Unit> units = new EnumMap<>(Role.class);

    ColumnUnits(Layout layout, Notation notation, LogOptions options, RowAccount account) {
        this.layout = layout;
        this.table = layout.table();

        this.options = options;
        this.account = account;
        times = new SampleTimes(layout, notation, options);
        evidence = new UnitEvidence(layout, times, Collections.unmodifiableMap(units));
    }

    Map<Role, Unit> find() {
        layout.columns()
                .forEach((role, column) -> table.unit(column)
                        .or(layout.dialect()::unit)
                        .filter(unit -> role.isTime())
                        .ifPresent(unit -> units.put(role, unit)));
        options.units().forEach(this::give);
        List<Role> bare = Stream.of(Role.values())
                .filter(role -> role.isTime() && times.isNumeric(role) && !units.containsKey(role))
                .toList();
        if (!bare.isEmpty() && times.hasClock()) {
            besideClock(bare);
        } else if (!bare.isEmpty() && !units.isEmpty() && options.unit() == null) {
            account.note(assumed(bare, units.values().iterator().next()));
        }
        if (layout.has(Role.END) && layout.has(Role.SERVICE) && layout.roles().hasAll(Role.ARRIVAL, Role.WAIT)) {
            checkSum();
        }
        return Collections.unmodifiableMap(units);
    }

    private void give(String name, Unit unit) {
        int column = table.column(name, Setting.UNIT_OF);
        Stream.of(Role.values())
                .filter(role ->
                        role.isTime() && Objects.equals(layout.columns().get(role), column) && times.isNumeric(role))
                .findFirst()
                .ifPresentOrElse(
                        role -> units.put(role, unit),
                        () -> account.warn(Setting.UNIT_OF + " has no effect on '" + name
                                + "', which is not one of the columns of plain numbers that the times come from"));
    }

    private void besideClock(List<Role> bare) {
        Unit assumed = Objects.requireNonNullElse(options.unit(), Unit.SECONDS);
        Map<Role, Unit> shown = new EnumMap<>(Role.class);
        bare.forEach(role -> evidence.shownByClock(role).ifPresent(unit -> shown.put(role, unit)));
        shown.forEach((role, unit) -> adopt(List.of(role), unit, assumed));
        List<Role> rest = bare.stream().filter(role -> !shown.containsKey(role)).toList();
        if (rest.isEmpty()) {
            return;
        }
        Optional<Unit> likelier = evidence.likelierThan(
                        assumed, rest.contains(Role.SERVICE) ? Role.SERVICE : rest.get(0))
                .filter(unit -> !(evidence.handovers(assumed) >= MOST));
        if (likelier.isEmpty()) {
            account.note(assumed(rest, assumed));
        } else if (evidence.handovers(likelier.get()) >= MOST && !(evidence.handovers(assumed) >= 1 - MOST)) {
            adopt(rest, likelier.get(), assumed);
        } else {
            account.warn("the numbers in " + names(rest) + " were taken as " + assumed.label()
                    + ", but beside the clock times they look like "
                    + likelier.get().label() + "; say which with "
                    + Setting.UNIT_OF + " " + layout.name(rest.get(0)) + "="
                    + likelier.get().label());
        }
    }

    private void adopt(List<Role> roles, Unit unit, Unit assumed) {
        roles.forEach(role -> units.put(role, unit));
        if (unit != assumed) {
            account.note("the numbers in " + names(roles) + " were taken as " + unit.label()
                    + ", which is what the clock times show");
        }
    }

    /** The end is worked out from the durations, so it is the one check on what they mean. */
    private void checkSum() {
        double[] spans = times.span(Role.ARRIVAL, Role.END);
        double scale = times.hasClock()
                ? 1
                : units.getOrDefault(Role.END, unitOfBareNumbers()).seconds();
        double ratio = scale
                * SampleTimes.ratio(
                        spans,
                        SampleTimes.sum(
                                evidence.inSeconds(Role.WAIT, unitOfBareNumbers()),
                                evidence.inSeconds(Role.SERVICE, unitOfBareNumbers())),
                        0.5);
        if (!layout.has(Role.START) && Math.abs(Math.log(ratio)) > Math.log(1.2)) {
            account.warn("the time from the arrival to the end is typically " + Text.number(ratio, 2)
                    + " times the wait and the service together, and those two were used; check their units ("
                    + Setting.UNIT_OF + ") and their columns (" + Setting.WAIT + ", " + Setting.SERVICE + ")");
        }
    }

    private Unit unitOfBareNumbers() {
        return Optional.ofNullable(options.unit())
                .or(() -> units.values().stream()
                        .filter(unit -> !times.hasClock())
                        .findFirst())
                .orElse(Unit.SECONDS);
    }

    private String assumed(List<Role> roles, Unit unit) {
        return "the numbers in " + names(roles) + " were taken as " + unit.label() + "; " + Setting.UNIT_OF
                + " gives a column another unit";
    }

    private String names(List<Role> roles) {
        return roles.stream().map(role -> "'" + layout.name(role) + "'").collect(Collectors.joining(" and "));
    }
}
