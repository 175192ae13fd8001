package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row's cells by their role. Times come out in seconds, or in the log's own unit if it holds only numbers, and as
 * NaN where they are missing.
 */
final class CellReader {

    private final Layout layout;
    private final Notation notation;
    private final Dial dial;
    private final LogOptions options;
    private final Optional<Epoch> epoch;
    private final Map<Role, TwoFields> forms;
    private final Map<Role, Unit> units;
    private final LocalClock localClock = new LocalClock();

    /** The role of a row's first instant. */
    private final Optional<Role> leading;

    /** Whether some instants have dates and others take theirs from the last that had. */
    private final boolean sharesDates;

    /** The unit of the numbers in a log without clock times, if anything names it. */
    private final Optional<Unit> numericUnit;

    private final Unit clockUnit;

    /** How the instants are written; null until one has been read. */
    private Notation.@Nullable Kind kind;

    private double lastMidnight = Double.NaN;

    /** @param units those of the columns of plain numbers, where they are known */
    CellReader(Layout layout, Notation notation, Dial dial, Map<Role, Unit> units, LogOptions options) {
        this.layout = layout;
        this.notation = notation;
        this.dial = dial;
        this.units = units;
        this.options = options;
        epoch = Epoch.among(options.readings());
        forms = layout.forms(options);
        numericUnit = Optional.ofNullable(options.unit())
                .or(() -> units.values().stream().findFirst());
        clockUnit = Objects.requireNonNullElse(options.unit(), Unit.SECONDS);
        leading = Stream.of(Role.values())
                .filter(role -> role.isInstant() && layout.has(role))
                .findFirst();
        sharesDates = layout.columnsOf(Role::isInstant).stream()
                .flatMap(column -> layout.table().kinds(column).stream())
                .collect(Collectors.toSet())
                .containsAll(List.of(Notation.Kind.CLOCK, Notation.Kind.DATED));
        if (layout.has(Role.GAP) && layout.columnsOf(Role::isDuration).stream().anyMatch(this::holdsElapsedTimes)) {
            kind = Notation.Kind.CLOCK;
        }
    }

    boolean writesInstantsAs(Notation.Kind other) {
        return kind == other;
    }

    /** Whether times are counted in seconds. */
    boolean hasClock() {
        return kind == Notation.Kind.CLOCK || kind == Notation.Kind.DATED;
    }

    boolean hasUndatedClock() {
        return kind == Notation.Kind.CLOCK && !layout.has(Role.GAP);
    }

    /** Empty unless the instants can come round. */
    Optional<Dial> dial() {
        boolean comesRound = hasUndatedClock() || (kind == Notation.Kind.DATED && (sharesDates || dial != Dial.DAY));
        return comesRound ? Optional.of(dial) : Optional.empty();
    }

    LocalClock localClock() {
        return localClock;
    }

    /** The unit of the results. */
    Optional<Unit> unit() {
        return hasClock() ? Optional.of(clockUnit) : numericUnit;
    }

    /** The scale of the visits, once a column of dates has been added to their clock times. Sums of gaps are no times of day. */
    TimeScale scale() {
        if (!hasClock() || layout.has(Role.GAP)) {
            return new TimeScale(Notation.Kind.NUMBER, hasClock() ? clockUnit.seconds() : 1);
        }
        boolean dated = kind == Notation.Kind.DATED || layout.has(Role.DATE);
        return new TimeScale(dated ? Notation.Kind.DATED : Notation.Kind.CLOCK, clockUnit.seconds());
    }

    /** Plain numbers have no known unit, so with a date they count from each day's own start. */
    GroupKey groupOf(Tags tags) {
        return new GroupKey(tags.sheet(), tags.group(), hasUndatedClock() ? 0 : tags.midnight());
    }

    /** NaN if the cell is no number. */
    double number(String cell) {
        return notation.number(cell);
    }

    /** The cell's text; empty if it is missing. */
    String name(Rows.Row row, Role role) {
        String text = layout.cell(row, role);
        return options.isMissing(text) ? "" : text;
    }

    /** The seconds from 1970 to the row's date; 0 if there is no such column, or the times have dates of their own. */
    double midnight(Rows.Row row) throws UnreadableRow {
        if (!layout.has(Role.DATE) || kind == Notation.Kind.DATED) {
            return 0;
        }
        String text = layout.cell(row, Role.DATE);
        double day = notation.day(text);
        if (Double.isNaN(day)) {
            throw new UnreadableRow("'" + text + "' is not a date");
        }
        return Notation.DAY * day;
    }

    double instant(Rows.Row row, Role role) throws UnreadableRow {
        return instant(row, role, layout.instant(layout.cell(row, role)));
    }

    /** Whether the row holds a date alone, for the clock times beneath it. */
    boolean takeAsDateOfTheNext(Rows.Row row) {
        if (!sharesDates || row.cells().stream().filter(cell -> !cell.isEmpty()).count() != 1) {
            return false;
        }
        double day = notation.day(layout.cell(row, leading.orElseThrow()));
        lastMidnight = Double.isNaN(day) ? lastMidnight : day * Notation.DAY;
        return !Double.isNaN(day);
    }

    double spareArrival(Rows.Row row) throws UnreadableRow {
        return instant(row, Role.ARRIVAL, row.cell(layout.spareArrival().orElseThrow()));
    }

    double duration(Rows.Row row, Role role) throws UnreadableRow {
        Notation.Value value = value(layout.cell(row, role), role);
        if (value == null) {
            return Double.NaN;
        }
        return switch (value.kind()) {
            case DATED -> throw new UnreadableRow("'" + layout.cell(row, role) + "' is a date, not a duration");
            case CLOCK -> elapsed(value.amount());
            case NUMBER ->
                hasClock()
                        ? value.amount() * units.getOrDefault(role, clockUnit).seconds()
                        : inNumericUnit(value.amount(), role);
        };
    }

    private double instant(Rows.Row row, Role role, String text) throws UnreadableRow {
        Notation.Value value = value(text, role);
        if (value == null || (hasClock() && value.isNumber() && value.amount() == 0)) {
            return Double.NaN;
        }
        if (epoch.isPresent() && value.isNumber()) {
            value = new Notation.Value(Notation.Kind.DATED, epoch.get().seconds(value.amount()));
        }
        boolean leads = role == leading.orElse(null);
        if (sharesDates) {
            value = withSharedDate(value, leads);
        }
        if (kind == null) {
            kind = value.kind();
        }
        if (value.kind() != kind) {
            throw new UnreadableRow("the " + role.label() + " '" + text
                    + "' is not written like the other times, which are " + kind.plural());
        }
        if (leads && value.offset().isPresent()) {
            localClock.see(value.amount() + midnight(row), value.offset().getAsInt());
        }
        return hasClock() ? value.amount() : inNumericUnit(value.amount(), role);
    }

    /** A time of exactly zero did not happen. */
    private Notation.Value withSharedDate(Notation.Value value, boolean leads) {
        if (value.kind() == Notation.Kind.DATED && leads) {
            lastMidnight = value.local() - Dial.DAY.position(value.local());
        }
        return value.kind() != Notation.Kind.CLOCK || Double.isNaN(lastMidnight)
                ? value
                : new Notation.Value(
                        Notation.Kind.DATED,
                        value.amount() == 0 && !leads ? Double.NaN : lastMidnight + value.amount(),
                        value.offset());
    }

    private double elapsed(double seconds) {
        if (kind == null) {
            kind = Notation.Kind.CLOCK;
        }
        if (hasClock()) {
            return seconds;
        }
        Unit unit = numericUnit.orElseThrow(() -> new BadInputException(
                "the durations are clock times and the instants are numbers; give the numbers' unit with "
                        + Setting.UNIT));
        return seconds / unit.seconds();
    }

    private boolean holdsElapsedTimes(int column) {
        return !layout.table().isEmpty(column)
                && !layout.table().holdsNumbers(column)
                && layout.columnsOf(Role::isInstant).isEmpty();
    }

    private double inNumericUnit(double amount, Role role) {
        Unit own = units.get(role);
        return own == null || own == numericUnit.orElseThrow()
                ? amount
                : amount * own.seconds() / numericUnit.orElseThrow().seconds();
    }

    private Notation.@Nullable Value value(String text, Role role) throws UnreadableRow {
        if (text.isEmpty() || options.isMissing(text)) {
            return null;
        }
        TwoFields form = forms.get(role);
        Notation.Value value = form == null ? null : form.read(text);
        value = value == null ? notation.read(text, role.isDuration()) : value;
        if (value == null) {
            throw new UnreadableRow("the " + role.label() + " " + CellText.quoted(text) + " is not a number or a time");
        }
        return value;
    }
}
