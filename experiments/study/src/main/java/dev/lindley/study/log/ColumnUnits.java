package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.LogOptions.Reading;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the units of a log's columns of plain numbers: as they were given, as their headings say, or as the clock times show. */
final class ColumnUnits {
    /** Servers that are busy for less than this share of the time, all together, are hardly worth a log. */
    private static final double IMPLAUSIBLE_LOAD = 0.05;

    /** As many busy servers as this mean a large system, or durations in a smaller unit. */
    private static final double SUSPICIOUS_LOAD = 15;

    private static final int FEWEST_WITNESSES = 3;

    private final Layout layout;
    private final TableHead table;
    private final Notation notation;
    private final LogOptions options;
    private final RowAccount account;
    private final Map<Role, Unit> units = new EnumMap<>(Role.class);

    ColumnUnits(Layout layout, Notation notation, LogOptions options, RowAccount account) {
        this.layout = layout;
        this.table = layout.table();
        this.notation = notation;
        this.options = options;
        this.account = account;
    }

    Map<Role, Unit> find() {
        layout.columns()
                .forEach((role, column) -> table.unit(column)
                        .or(layout.dialect()::unit)
                        .filter(unit -> role.isTime())
                        .ifPresent(unit -> units.put(role, unit)));
        options.units().forEach(this::give);
        List<Role> bare = Stream.of(Role.values())
                .filter(role -> role.isTime() && isNumeric(layout, role) && !units.containsKey(role))
                .toList();
        if (!bare.isEmpty() && hasClock()) {
            besideClock(bare);
        } else if (!bare.isEmpty() && !units.isEmpty() && options.unit() == null) {
            account.note(assumed(bare, units.values().iterator().next()));
        }
        if (layout.roles().hasAll(Role.END, Role.SERVICE) && layout.roles().hasAll(Role.ARRIVAL, Role.WAIT)) {
            requireSum();
        }
        return Collections.unmodifiableMap(units);
    }

    private void give(String name, Unit unit) {
        int column = table.column(name, Setting.UNIT_OF);
        Stream.of(Role.values())
                .filter(role ->
                        role.isTime() && Objects.equals(layout.columns().get(role), column) && isNumeric(layout, role))
                .findFirst()
                .ifPresentOrElse(
                        role -> units.put(role, unit),
                        () -> account.warn(Setting.UNIT_OF + " has no effect on '" + name
                                + "', which is not one of the columns of plain numbers that the times come from"));
    }

    private void besideClock(List<Role> bare) {
        Unit assumed = Objects.requireNonNullElse(options.unit(), Unit.SECONDS);
        Optional<Unit> shown = shownByClock();
        if (shown.isPresent()) {
            bare.forEach(role -> units.put(role, shown.get()));
            if (shown.get() != assumed) {
                account.note("the numbers in " + names(bare) + " were taken as "
                        + shown.get().label() + ", which is what the clock times show");
            }
            return;
        }
        Optional<Unit> likelier = likelierThan(assumed, bare.contains(Role.SERVICE) ? Role.SERVICE : bare.get(0));
        if (likelier.isPresent()) {
            account.warn("the numbers in " + names(bare) + " were taken as " + assumed.label()
                    + ", but beside the clock times they look like "
                    + likelier.get().label() + "; say which with "
                    + Setting.UNIT_OF + " " + layout.name(bare.get(0)) + "="
                    + likelier.get().label());
        } else {
            account.note(assumed(bare, assumed));
        }
    }

    /** The unit in which a duration without one of its own matches the two instants that it lies between. */
    private Optional<Unit> shownByClock() {
        Layout all = layout.withSpares();
        double[] stays = sum(numbers(all, Role.WAIT), numbers(all, Role.SERVICE));
        return match(span(all, Role.START, Role.END), numbers(all, Role.SERVICE), 0.5)
                .or(() -> match(span(all, Role.ARRIVAL, Role.START), numbers(all, Role.WAIT), 0.5))
                .or(() -> match(span(all, Role.ARRIVAL, Role.END), stays, 0.5))
                // Those who did not wait stayed just as long as their service.
                .or(() -> match(span(all, Role.ARRIVAL, Role.END), numbers(all, Role.SERVICE), 0.05));
    }

    /** The unit within a factor of two of a quantile of their ratio. Any two units are at least 24 times apart. */
    private static Optional<Unit> match(double[] seconds, double[] numbers, double quantile) {
        double ratio = ratio(seconds, numbers, quantile);
        return Stream.of(Unit.values())
                .filter(unit -> Math.abs(Math.log(ratio / unit.seconds())) < Math.log(2))
                .findFirst();
    }

    /** NaN if too few rows have both. */
    private static double ratio(double[] one, double[] other, double quantile) {
        double[] ratios = IntStream.range(0, one.length)
                .filter(i -> one[i] > 0 && other[i] > 0)
                .mapToDouble(i -> one[i] / other[i])
                .sorted()
                .toArray();
        return ratios.length < FEWEST_WITNESSES ? Double.NaN : ratios[(int) (quantile * ratios.length)];
    }

    /** Durations far shorter than the gaps, or than the clock's tick, hint at a larger unit; far longer ones at seconds. */
    private Optional<Unit> likelierThan(Unit assumed, Role role) {
        double[] instants = Arrays.stream(amounts(layout, firstInstant()))
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(1, instants.length)
                .mapToDouble(i -> instants[i] - instants[i - 1])
                .filter(gap -> gap < Closures.NIGHT)
                .toArray();
        double mean = assumed.seconds()
                * Arrays.stream(numbers(layout, role))
                        .filter(number -> number > 0)
                        .average()
                        .orElse(Double.NaN);
        double load =
                role == Role.SERVICE && gaps.length >= FEWEST_WITNESSES ? mean / StatUtils.mean(gaps) : Double.NaN;
        boolean belowTick = gaps.length >= FEWEST_WITNESSES
                && mean < 60
                && Arrays.stream(instants).allMatch(time -> time % 60 == 0);
        if (assumed == Unit.SECONDS) {
            return Optional.of(Unit.MINUTES).filter(unit -> load < IMPLAUSIBLE_LOAD || belowTick);
        }
        return Optional.of(assumed == Unit.HOURS && mean < 30 * 3600 ? Unit.MINUTES : Unit.SECONDS)
                .filter(unit -> load > SUSPICIOUS_LOAD);
    }

    /** The end is worked out from the durations, so it is the one check on what they mean. */
    private void requireSum() {
        double[] spans = span(layout, Role.ARRIVAL, Role.END);
        double scale = hasClock()
                ? 1
                : units.getOrDefault(Role.END, unitOfBareNumbers()).seconds();
        double ratio = scale * ratio(spans, sum(inSeconds(Role.WAIT), inSeconds(Role.SERVICE)), 0.5);
        if (!layout.has(Role.START) && Math.abs(Math.log(ratio)) > Math.log(1.2)) {
            account.warn("the time from the arrival to the end is typically " + Text.number(ratio, 2)
                    + " times the wait and the service together, and those two were used; check their units ("
                    + Setting.UNIT_OF + ") and their columns (" + Setting.WAIT + ", " + Setting.SERVICE + ")");
        }
    }

    private double[] inSeconds(Role role) {
        double factor = isNumeric(layout, role)
                ? units.getOrDefault(role, unitOfBareNumbers()).seconds()
                : 1;
        return Arrays.stream(amounts(layout, role))
                .map(amount -> amount * factor)
                .toArray();
    }

    private Unit unitOfBareNumbers() {
        return Optional.ofNullable(options.unit())
                .or(() -> units.values().stream().filter(unit -> !hasClock()).findFirst())
                .orElse(Unit.SECONDS);
    }

    private boolean hasClock() {
        return layout.has(firstInstant())
                && !isNumeric(layout, firstInstant())
                && !table.isEmpty(requireNonNull(layout.columns().get(firstInstant())));
    }

    private Role firstInstant() {
        return Stream.of(Role.ARRIVAL, Role.START, Role.END)
                .filter(layout::has)
                .findFirst()
                .orElse(Role.TIME);
    }

    private boolean isNumeric(Layout among, Role role) {
        boolean spellsTimes = role.isInstant()
                && (notation.readsDigitsAsTimes() || options.readings().contains(Reading.SPREADSHEET_DATES));
        return among.has(role)
                && !spellsTimes
                && table.holdsNumbers(requireNonNull(among.columns().get(role)));
    }

    /** The first rows of a column of plain numbers whose unit nothing names; NaN throughout for any other. */
    private double[] numbers(Layout among, Role role) {
        boolean bare = isNumeric(among, role)
                && !units.containsKey(role)
                && table.unit(requireNonNull(among.columns().get(role))).isEmpty();
        return Arrays.stream(amounts(among, role))
                .map(amount -> bare ? amount : Double.NaN)
                .toArray();
    }

    private double[] span(Layout among, Role from, Role to) {
        return sum(
                amounts(among, to),
                Arrays.stream(amounts(among, from))
                        .map(time -> time > 0 ? -time : Double.NaN)
                        .toArray());
    }

    private double[] amounts(Layout among, Role role) {
        double perNumber =
                role.isInstant() && options.readings().contains(Reading.SPREADSHEET_DATES) ? Notation.DAY : 1;
        return table.firstRows().stream()
                .mapToDouble(row -> {
                    Notation.Value value = notation.read(among.cell(row, role), role.isDuration());
                    return value == null ? Double.NaN : value.amount() * (value.isNumber() ? perNumber : 1);
                })
                .toArray();
    }

    private static double[] sum(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] + other[i])
                .toArray();
    }

    private String assumed(List<Role> roles, Unit unit) {
        return "the numbers in " + names(roles) + " were taken as " + unit.label() + "; " + Setting.UNIT_OF
                + " gives a column another unit";
    }

    private String names(List<Role> roles) {
        return roles.stream().map(role -> "'" + layout.name(role) + "'").collect(Collectors.joining(" and "));
    }
}
