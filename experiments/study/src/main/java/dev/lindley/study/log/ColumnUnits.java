package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
    private static final double MOST = 0.7;

    private final Layout layout;
    private final TableHead table;
    private final Notation notation;
    private final LogOptions options;
    private final RowAccount account;
    private final Optional<Epoch> epoch;
    private final Map<Role, TwoFields> forms;
    private final Map<Role, Unit> units = new EnumMap<>(Role.class);

    ColumnUnits(Layout layout, Notation notation, LogOptions options, RowAccount account) {
        this.layout = layout;
        this.table = layout.table();
        this.notation = notation;
        this.options = options;
        this.account = account;
        epoch = Epoch.among(options.readings());
        forms = layout.forms(options);
    }

    Map<Role, Unit> find() {
        layout.columns()
                .forEach((role, column) -> table.unit(column)
                        .or(layout.dialect()::unit)
                        .filter(unit -> role.isTime())
                        .ifPresent(unit -> units.put(role, unit)));
        options.units().forEach(this::give);
        List<Role> bare = Stream.of(Role.values())
                .filter(role -> role.isTime() && isNumeric(role) && !units.containsKey(role))
                .toList();
        if (!bare.isEmpty() && hasClock()) {
            besideClock(bare);
        } else if (!bare.isEmpty() && !units.isEmpty() && options.unit() == null) {
            account.note(assumed(bare, units.values().iterator().next()));
        }
        if (layout.has(Role.END) && layout.has(Role.SERVICE) && layout.roles().hasAll(Role.ARRIVAL, Role.WAIT)) {
            requireSum();
        }
        return Collections.unmodifiableMap(units);
    }

    private void give(String name, Unit unit) {
        int column = table.column(name, Setting.UNIT_OF);
        Stream.of(Role.values())
                .filter(role -> role.isTime() && Objects.equals(layout.columns().get(role), column) && isNumeric(role))
                .findFirst()
                .ifPresentOrElse(
                        role -> units.put(role, unit),
                        () -> account.warn(Setting.UNIT_OF + " has no effect on '" + name
                                + "', which is not one of the columns of plain numbers that the times come from"));
    }

    private void besideClock(List<Role> bare) {
        Unit assumed = Objects.requireNonNullElse(options.unit(), Unit.SECONDS);
        Map<Role, Unit> shown = new EnumMap<>(Role.class);
        bare.forEach(role -> shownByClock(role).ifPresent(unit -> shown.put(role, unit)));
        shown.forEach((role, unit) -> adopt(List.of(role), unit, assumed));
        List<Role> rest = bare.stream().filter(role -> !shown.containsKey(role)).toList();
        if (rest.isEmpty()) {
            return;
        }
        Optional<Unit> likelier = likelierThan(assumed, rest.contains(Role.SERVICE) ? Role.SERVICE : rest.get(0))
                .filter(unit -> !(handovers(assumed) >= MOST));
        if (likelier.isEmpty()) {
            account.note(assumed(rest, assumed));
        } else if (handovers(likelier.get()) >= MOST && !(handovers(assumed) >= 1 - MOST)) {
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

    /** The unit in which a duration, alone or with the other, matches the two instants that it lies between. */
    private Optional<Unit> shownByClock(Role role) {
        double[] stays = span(Role.ARRIVAL, Role.END);
        double[] own = role == Role.SERVICE ? span(Role.START, Role.END) : span(Role.ARRIVAL, Role.START);
        double[] both = sum(numbers(Role.WAIT), numbers(Role.SERVICE));
        return match(own, numbers(role), 0.5)
                .or(() -> match(stays, both, 0.1)
                        .filter(unit -> match(stays, both, 0.9).equals(Optional.of(unit))))
                .or(() -> match(stays, numbers(role), 0)
                        .filter(unit -> role == Role.SERVICE && fillsSomeStays(stays, unit)));
    }

    /** Those who did not wait stayed just as long as their service, and nobody stayed for less. */
    private boolean fillsSomeStays(double[] stays, Unit unit) {
        double[] services = inSeconds(Role.SERVICE, unit);
        double[] waits = IntStream.range(0, stays.length)
                .mapToDouble(i -> stays[i] - services[i])
                .filter(Double::isFinite)
                .toArray();
        double rounding = Math.max(tick(), Math.min(unit.seconds(), Unit.MINUTES.seconds()));
        long none =
                Arrays.stream(waits).filter(wait -> Math.abs(wait) <= rounding).count();
        return 10 * none >= waits.length && Arrays.stream(waits).noneMatch(wait -> wait < -rounding);
    }

    /** The share of those who waited whose service starts just as another ends, if bare numbers have this unit. */
    private double handovers(Unit unit) {
        double[] arrivals = amounts(Role.ARRIVAL);
        double[] starts = layout.has(Role.START) ? amounts(Role.START) : sum(arrivals, inSeconds(Role.WAIT, unit));
        double[] ends = layout.has(Role.END) ? amounts(Role.END) : sum(starts, inSeconds(Role.SERVICE, unit));
        double rounding = Math.max(tick(), unit.seconds() * Math.max(resolution(Role.WAIT), resolution(Role.SERVICE)));
        int[] waited = IntStream.range(0, starts.length)
                .filter(i -> starts[i] > arrivals[i])
                .toArray();
        long handed = Arrays.stream(waited)
                .filter(i -> IntStream.range(0, ends.length)
                        .anyMatch(j -> j != i
                                && Math.abs(ends[j] - starts[i]) <= Math.min(rounding, (ends[j] - starts[j]) / 2)))
                .count();
        return waited.length < FEWEST_WITNESSES ? Double.NaN : (double) handed / waited.length;
    }

    /** The last decimal place of a column of bare numbers; 0 if it is finer than hundredths, or there is no such column. */
    private double resolution(Role role) {
        double[] numbers =
                Arrays.stream(numbers(role)).filter(number -> number > 0).toArray();
        return DoubleStream.of(1, 0.1, 0.01)
                .filter(step -> numbers.length > 0
                        && Arrays.stream(numbers).allMatch(x -> Math.abs(x / step - Math.rint(x / step)) < 1e-6))
                .findFirst()
                .orElse(0);
    }

    /** The seconds in which the clock moves. */
    private double tick() {
        return Arrays.stream(amounts(firstInstant())).noneMatch(time -> time % 60 > 0) ? 60 : 1;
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
        double[] instants = Arrays.stream(amounts(firstInstant()))
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(1, instants.length)
                .mapToDouble(i -> instants[i] - instants[i - 1])
                .filter(gap -> gap < Closures.NIGHT)
                .toArray();
        double mean = assumed.seconds()
                * Arrays.stream(numbers(role))
                        .filter(number -> number > 0)
                        .average()
                        .orElse(Double.NaN);
        // A wait is held against the service or the stay, as a service is against the gap.
        double[] beside = layout.has(Role.SERVICE) ? inSeconds(Role.SERVICE, assumed) : span(Role.ARRIVAL, Role.END);
        double[] yardsticks = role == Role.WAIT
                ? Arrays.stream(beside).filter(length -> length > 0).toArray()
                : gaps;
        double load = yardsticks.length >= FEWEST_WITNESSES ? mean / StatUtils.mean(yardsticks) : Double.NaN;
        boolean belowTick = gaps.length >= FEWEST_WITNESSES && mean < 60 && tick() == 60;
        if (assumed == Unit.SECONDS) {
            return Optional.of(Unit.MINUTES).filter(unit -> load < IMPLAUSIBLE_LOAD || belowTick);
        }
        return Optional.of(assumed == Unit.HOURS && mean < 30 * 3600 ? Unit.MINUTES : Unit.SECONDS)
                .filter(unit -> load > SUSPICIOUS_LOAD);
    }

    /** The end is worked out from the durations, so it is the one check on what they mean. */
    private void requireSum() {
        double[] spans = span(Role.ARRIVAL, Role.END);
        double scale = hasClock()
                ? 1
                : units.getOrDefault(Role.END, unitOfBareNumbers()).seconds();
        double ratio = scale
                * ratio(
                        spans,
                        sum(inSeconds(Role.WAIT, unitOfBareNumbers()), inSeconds(Role.SERVICE, unitOfBareNumbers())),
                        0.5);
        if (!layout.has(Role.START) && Math.abs(Math.log(ratio)) > Math.log(1.2)) {
            account.warn("the time from the arrival to the end is typically " + Text.number(ratio, 2)
                    + " times the wait and the service together, and those two were used; check their units ("
                    + Setting.UNIT_OF + ") and their columns (" + Setting.WAIT + ", " + Setting.SERVICE + ")");
        }
    }

    private double[] inSeconds(Role role, Unit ifBare) {
        double factor = isNumeric(role) ? units.getOrDefault(role, ifBare).seconds() : 1;
        return Arrays.stream(amounts(role)).map(amount -> amount * factor).toArray();
    }

    private Unit unitOfBareNumbers() {
        return Optional.ofNullable(options.unit())
                .or(() -> units.values().stream().filter(unit -> !hasClock()).findFirst())
                .orElse(Unit.SECONDS);
    }

    private boolean hasClock() {
        return layout.has(firstInstant())
                && !isNumeric(firstInstant())
                && !table.isEmpty(requireNonNull(layout.columns().get(firstInstant())));
    }

    private Role firstInstant() {
        return Stream.of(Role.ARRIVAL, Role.START, Role.END)
                .filter(layout::has)
                .findFirst()
                .orElse(Role.TIME);
    }

    private boolean isNumeric(Role role) {
        boolean spellsTimes =
                role.isInstant() ? notation.readsDigitsAsTimes() || epoch.isPresent() : forms.containsKey(role);
        return layout.has(role)
                && !spellsTimes
                && table.holdsNumbers(requireNonNull(layout.columns().get(role)));
    }

    /** The first rows of a column of plain numbers whose unit nothing names; NaN throughout for any other. */
    private double[] numbers(Role role) {
        boolean bare = isNumeric(role) && !units.containsKey(role);
        return Arrays.stream(amounts(role))
                .map(amount -> bare ? amount : Double.NaN)
                .toArray();
    }

    /** NaN where either did not happen, or the clock came round between them. */
    private double[] span(Role from, Role to) {
        double[] earlier = amounts(from);
        double[] later = amounts(to);
        return IntStream.range(0, later.length)
                .mapToDouble(i -> earlier[i] > 0 && later[i] >= earlier[i] ? later[i] - earlier[i] : Double.NaN)
                .toArray();
    }

    private double[] amounts(Role role) {
        return table.firstRows().stream()
                .mapToDouble(row -> amount(layout.cell(row, role), role))
                .toArray();
    }

    private double amount(String cell, Role role) {
        Optional<Notation.Value> value = Optional.ofNullable(forms.get(role))
                .map(form -> form.read(cell))
                .or(() -> Optional.ofNullable(notation.read(cell, role.isDuration())));
        return value.map(read -> read.isNumber() && role.isInstant() && epoch.isPresent()
                        ? epoch.get().seconds(read.amount())
                        : read.amount())
                .orElse(Double.NaN);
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
