package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A condition on one column, such as {@code node=1}, {@code outcome!=A,B}, {@code wait>0} or {@code date<2026-03-17}. */
final class Condition {
    private static final Pattern FORM = Pattern.compile("(.+?)(!=|<=|>=|==?|<|>)(.*)");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0+");

    private final String text;
    private final int column;
    private final Operator operator;
    private final Notation notation;

    /** The text after the operator, and each of its parts between commas or bars. */
    private final List<String> values;

    /** NaN unless it compares with a number. */
    private final double number;

    private List<Moment> moments = List.of();

    private enum Operator {
        EQUAL("="),
        UNEQUAL("!="),
        BELOW("<"),
        AT_MOST("<="),
        ABOVE(">"),
        AT_LEAST(">=");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        boolean orders() {
            return this != EQUAL && this != UNEQUAL;
        }
    }

    /** It can be used once the notation has settled and {@link #bind} has been called. */
    Condition(String text, TableHead table, Notation notation) {
        Matcher match = FORM.matcher(text);
        Require.that(match.matches(), Setting.WHERE, "'" + text + "' is not of the form COLUMN=VALUE");
        this.text = text;
        this.notation = notation;
        column = table.column(match.group(1).strip(), Setting.WHERE);
        operator = Stream.of(Operator.values())
                .filter(candidate -> candidate.sign.equals(match.group(2).replace("==", "=")))
                .findFirst()
                .orElseThrow();
        values = Stream.concat(
                        Stream.of(match.group(3)), Stream.of(match.group(3).split("[,|]", -1)))
                .map(String::strip)
                .distinct()
                .toList();
        number = NumberNotation.plain(values.get(0));
    }

    String text() {
        return text;
    }

    int column() {
        return column;
    }

    /** Shows the notation a cell whose date will have to be read. */
    void teach(Rows.Row row) {
        if (Double.isNaN(number)
                && (row.cell(column).contains("/") || row.cell(column).contains("-"))) {
            notation.learn(
                    Role.DATE,
                    ClockTime.endOf(row.cell(column)).map(ClockTime::before).orElse(row.cell(column)));
        }
    }

    /** Reads the dates and times that it compares with, as the log writes its own. */
    void bind() {
        moments = (operator.orders() ? values.subList(0, 1) : values)
                .stream()
                        .filter(value -> Double.isNaN(NumberNotation.plain(value)))
                        .flatMap(this::moment)
                        .toList();
        Require.that(
                !operator.orders() || !Double.isNaN(number) || !moments.isEmpty(),
                Setting.WHERE,
                "'" + text + "' must compare with a number, a date or a time");
    }

    boolean comparesTimesOfDay() {
        return moments.stream().anyMatch(Moment::hasTime);
    }

    /** A cell that cannot be compared is neither above nor below anything. */
    boolean holds(Rows.Row row) {
        String cell = row.cell(column);
        return switch (operator) {
            case EQUAL -> isAmongValues(cell);
            case UNEQUAL -> !isAmongValues(cell);
            case BELOW -> excess(cell) < 0;
            case AT_MOST -> excess(cell) <= 0;
            case ABOVE -> excess(cell) > 0;
            case AT_LEAST -> excess(cell) >= 0;
        };
    }

    /** A date that could be read in two ways can still be matched letter for letter. */
    private Stream<Moment> moment(String value) {
        try {
            return Moment.of(value, notation).stream();
        } catch (BadInputException ambiguous) {
            if (operator.orders()) {
                throw new BadInputException(Setting.WHERE, ambiguous.problem());
            }
            return Stream.empty();
        }
    }

    private double excess(String cell) {
        if (!moments.isEmpty()) {
            return moments.get(0).excessOf(cell, notation);
        }
        double value = notation.number(cell);
        // Zero is the one number that needs no unit beside a duration such as 0:01:30.
        Notation.Value elapsed = Double.isNaN(value) && number == 0 ? notation.readAsClock(cell) : null;
        return (elapsed == null ? value : elapsed.amount()) - number;
    }

    private boolean isAmongValues(String cell) {
        for (String value : values) {
            if (value.equalsIgnoreCase(cell) || isPaddedWithZeros(value, cell)) {
                return true;
            }
        }
        return moments.stream().anyMatch(moment -> moment.excessOf(cell, notation) == 0);
    }

    /** Spreadsheets and data frames write 1 as 1.0. */
    private static boolean isPaddedWithZeros(String value, String cell) {
        return !value.isEmpty()
                && cell.startsWith(value)
                && Character.isDigit(value.charAt(value.length() - 1))
                && ZERO_DECIMALS.matcher(cell.substring(value.length())).matches();
    }
}
