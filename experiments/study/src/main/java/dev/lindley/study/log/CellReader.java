package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import dev.lindley.model.internal.Setting;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row's cells by their role. Times come out in seconds, or in the log's own unit if it holds only numbers, and as
 * NaN where they are missing.
 */
final class CellReader {
    /** The first of January 1970, as a spreadsheet counts days. */
    static final int SERIAL_OF_1970 = 25_569;

    private static final int MOST_SHOWN = 40;

    private final Layout layout;
    private final Notation notation;
    private final LogOptions options;
    private final boolean serialDates;
    private final Map<Role, Unit> headingUnits = new EnumMap<>(Role.class);
    /** The unit of the numbers in a log without clock times, if anything names it. */
    private final Optional<Unit> numericUnit;

    private final Unit clockUnit;
    /** How the instants are written; null until one has been read. */
    private Notation.@Nullable Kind kind;

    CellReader(Layout layout, Notation notation, LogOptions options) {
        this.layout = layout;
        this.notation = notation;
        this.options = options;
        serialDates = options.readings().contains(LogOptions.Reading.SPREADSHEET_DATES);
        layout.names()
                .forEach((role, heading) ->
                        Unit.in(heading).filter(unit -> role.isTime()).ifPresent(unit -> headingUnits.put(role, unit)));
        numericUnit = Optional.ofNullable(options.unit())
                .or(() -> headingUnits.values().stream().findFirst());
        clockUnit = Objects.requireNonNullElse(options.unit(), Unit.SECONDS);
    }

    boolean writesInstantsAs(Notation.Kind other) {
        return kind == other;
    }

    boolean hasClock() {
        return kind == Notation.Kind.CLOCK || kind == Notation.Kind.DATED;
    }

    /** The unit of the results. */
    Optional<Unit> unit() {
        return hasClock() ? Optional.of(clockUnit) : numericUnit;
    }

    /** The scale of the visits, once a column of dates has been added to their clock times. */
    TimeScale scale() {
        if (!hasClock()) {
            return new TimeScale(Notation.Kind.NUMBER, 1);
        }
        boolean dated = kind == Notation.Kind.DATED || layout.has(Role.DATE);
        return new TimeScale(dated ? Notation.Kind.DATED : Notation.Kind.CLOCK, clockUnit.seconds());
    }

    /** NaN if the cell is no number. */
    double number(String cell) {
        return notation.number(cell);
    }

    /** Null if the row does not say. */
    @Nullable
    Outcome outcome(Rows.Row row) throws UnreadableRow {
        String word = layout.cell(row, Role.OUTCOME);
        Outcome outcome = OutcomeWords.of(word);
        if (outcome == null && !options.isMissing(word)) {
            throw new UnreadableRow("the outcome '" + word + "' is not known");
        }
        return outcome;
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
        Notation.Value value = value(row, role);
        if (value == null || (hasClock() && value.isNumber() && value.amount() == 0)) {
            return Double.NaN;
        }
        if (serialDates && value.isNumber()) {
            value = fromSerialDate(value.amount());
        }
        if (kind == null) {
            kind = value.kind();
        }
        if (value.kind() != kind) {
            throw new UnreadableRow(
                    "'" + layout.cell(row, role) + "' is not written like the other times, which are " + kind.plural());
        }
        return hasClock() ? value.amount() : inNumericUnit(value.amount(), role);
    }

    double duration(Rows.Row row, Role role) throws UnreadableRow {
        Notation.Value value = value(row, role);
        if (value == null) {
            return Double.NaN;
        }
        return switch (value.kind()) {
            case DATED -> throw new UnreadableRow("'" + layout.cell(row, role) + "' is a date, not a duration");
            case CLOCK -> elapsed(value.amount());
            case NUMBER ->
                hasClock()
                        ? value.amount()
                                * headingUnits.getOrDefault(role, clockUnit).seconds()
                        : inNumericUnit(value.amount(), role);
        };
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

    /** To the millisecond, which is all that a spreadsheet keeps. */
    private static Notation.Value fromSerialDate(double days) {
        return new Notation.Value(Notation.Kind.DATED, Math.rint((days - SERIAL_OF_1970) * Notation.DAY * 1000) / 1000);
    }

    private double inNumericUnit(double amount, Role role) {
        Unit own = headingUnits.get(role);
        return own == null || own == numericUnit.orElseThrow()
                ? amount
                : amount * own.seconds() / numericUnit.orElseThrow().seconds();
    }

    private Notation.@Nullable Value value(Rows.Row row, Role role) throws UnreadableRow {
        String text = layout.cell(row, role);
        if (options.isMissing(text)) {
            return null;
        }
        Notation.Value value = notation.read(text, role.isDuration());
        if (value == null) {
            throw new UnreadableRow("the " + role.label() + " '"
                    + text.substring(0, Math.min(MOST_SHOWN, text.length())) + "' is not a number or a time");
        }
        return value;
    }
}
