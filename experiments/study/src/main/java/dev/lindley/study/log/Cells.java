package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Outcome;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a row's cells by their role. Times come out in seconds, or in the log's own unit if it holds only numbers. */
final class Cells {
    static final int SERIAL_OF_1970 = 25_569;

    /** How the instants are written; null until one has been read. */
    Notation.@Nullable Kind kind;

    private final Layout layout;
    private final Notation notation;
    private final Predicate<String> missing;
    private final @Nullable Unit unit;
    private final Map<Role, Unit> headingUnits = new EnumMap<>(Role.class);
    private final boolean serialDates;

    Cells(Layout layout, Notation notation, LogOptions options, Predicate<String> missing) {
        this.layout = layout;
        this.notation = notation;
        this.missing = missing;
        unit = options.unit();
        serialDates = options.readings().contains(LogOptions.Reading.SPREADSHEET_DATES);
        layout.columns.forEach((role, column) -> Unit.in(layout.name(column))
                .filter(u -> role.isInstant() || role.isDuration())
                .ifPresent(u -> headingUnits.put(role, u)));
    }

    /** A cell that cannot be read. It has no stack trace, since a damaged log may have many. */
    static final class Unreadable extends Exception {
        Unreadable(String what) {
            super(what, null, false, false);
        }
    }

    /** The unit of the numbers in a log without clock times, if anything names it. */
    Optional<Unit> numericUnit() {
        return Optional.ofNullable(unit).or(() -> headingUnits.values().stream().findFirst());
    }

    boolean hasClock() {
        return kind != null && kind != Notation.Kind.NUMBER;
    }

    @Nullable
    Outcome outcome(Rows.Row row) throws Unreadable {
        String word = cell(row, Role.OUTCOME);
        Outcome outcome = Outcomes.of(word);
        if (outcome == null && !missing.test(word)) {
            throw new Unreadable("the outcome '" + word + "' is not known");
        }
        return outcome;
    }

    double instant(Rows.Row row, Role role) throws Unreadable {
        Notation.Value value = value(row, role);
        if (value == null) {
            return Double.NaN;
        }
        if (value.kind() == Notation.Kind.NUMBER && value.amount() == 0 && hasClock()) {
            return Double.NaN;
        }
        if (serialDates && value.kind() == Notation.Kind.NUMBER) {
            value = new Notation.Value(
                    Notation.Kind.DATED, Math.rint((value.amount() - SERIAL_OF_1970) * Notation.DAY * 1000) / 1000);
        }
        if (kind == null) {
            kind = value.kind();
        }
        if (value.kind() != kind) {
            throw new Unreadable("'" + cell(row, role) + "' is not written like the other times, which are "
                    + (kind == Notation.Kind.NUMBER
                            ? "numbers"
                            : kind == Notation.Kind.CLOCK ? "clock times without a date" : "dates with times"));
        }
        return hasClock() ? value.amount() : inNumericUnit(value.amount(), role);
    }

    double duration(Rows.Row row, Role role) throws Unreadable {
        Notation.Value value = value(row, role);
        if (value == null) {
            return Double.NaN;
        }
        if (value.kind() == Notation.Kind.DATED) {
            throw new Unreadable("'" + cell(row, role) + "' is a date, not a duration");
        }
        if (value.kind() == Notation.Kind.CLOCK) {
            if (kind == Notation.Kind.NUMBER) {
                return value.amount()
                        / numericUnit()
                                .orElseThrow(
                                        () -> new BadInputException(
                                                "the durations are clock times and the instants are numbers; give the numbers' unit with --unit"))
                                .seconds();
            }
            kind = kind == null ? Notation.Kind.CLOCK : kind;
            return value.amount();
        }
        return hasClock()
                ? value.amount()
                        * headingUnits
                                .getOrDefault(role, unit == null ? Unit.SECONDS : unit)
                                .seconds()
                : inNumericUnit(value.amount(), role);
    }

    String cell(Rows.Row row, Role role) {
        Integer column = layout.columns.get(role);
        return column == null ? "" : row.cell(column);
    }

    private double inNumericUnit(double amount, Role role) {
        Unit own = headingUnits.get(role);
        return own == null || own == numericUnit().orElse(own)
                ? amount
                : amount * own.seconds() / numericUnit().orElseThrow().seconds();
    }

    private Notation.@Nullable Value value(Rows.Row row, Role role) throws Unreadable {
        String text = cell(row, role);
        if (missing.test(text)) {
            return null;
        }
        Notation.Value value = notation.read(text, role.isDuration());
        if (value == null) {
            throw new Unreadable("the " + role.label() + " '" + text.substring(0, Math.min(40, text.length()))
                    + "' is not a number or a time");
        }
        return value;
    }
}
