package dev.lindley.study.log;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A condition on one column, such as {@code node=1}, {@code outcome!=A,B} or {@code wait>0}.
 *
 * @param values the text after the operator, and each of its parts between commas or bars
 */
record Condition(String text, int column, Operator operator, List<String> values) {
    private static final Pattern FORM = Pattern.compile("(.+?)(!=|<=|>=|==?|<|>)(.*)");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0+");
    private static final Map<String, Operator> OPERATORS = Map.of(
            "=",
            Operator.EQUAL,
            "==",
            Operator.EQUAL,
            "!=",
            Operator.UNEQUAL,
            "<",
            Operator.BELOW,
            "<=",
            Operator.AT_MOST,
            ">",
            Operator.ABOVE,
            ">=",
            Operator.AT_LEAST);

    enum Operator {
        EQUAL,
        UNEQUAL,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST
    }

    static Condition parse(String text, TableHead table) {
        Matcher match = FORM.matcher(text);
        Require.that(match.matches(), Setting.WHERE, "'" + text + "' is not of the form COLUMN=VALUE");
        int column = table.column(match.group(1).strip(), Setting.WHERE);
        Operator operator = requireNonNull(OPERATORS.get(match.group(2)));
        List<String> values = Stream.concat(
                        Stream.of(match.group(3)), Stream.of(match.group(3).split("[,|]", -1)))
                .map(String::strip)
                .distinct()
                .toList();
        Require.that(
                operator == Operator.EQUAL
                        || operator == Operator.UNEQUAL
                        || Node.scalar(values.get(0)) instanceof BigDecimal,
                Setting.WHERE,
                "'" + text + "' must compare with a number");
        return new Condition(text, column, operator, values);
    }

    /** A cell that {@code numbers} reads as NaN is neither above nor below anything. */
    boolean holds(Rows.Row row, ToDoubleFunction<String> numbers) {
        String cell = row.cell(column);
        return switch (operator) {
            case EQUAL -> isAmongValues(cell);
            case UNEQUAL -> !isAmongValues(cell);
            case BELOW -> numbers.applyAsDouble(cell) < bound();
            case AT_MOST -> numbers.applyAsDouble(cell) <= bound();
            case ABOVE -> numbers.applyAsDouble(cell) > bound();
            case AT_LEAST -> numbers.applyAsDouble(cell) >= bound();
        };
    }

    private double bound() {
        return Double.parseDouble(values.get(0));
    }

    private boolean isAmongValues(String cell) {
        for (String value : values) {
            if (value.equalsIgnoreCase(cell) || isPaddedWithZeros(value, cell)) {
                return true;
            }
        }
        return false;
    }

    /** Spreadsheets and data frames write 1 as 1.0. */
    private static boolean isPaddedWithZeros(String value, String cell) {
        return !value.isEmpty()
                && cell.startsWith(value)
                && Character.isDigit(value.charAt(value.length() - 1))
                && ZERO_DECIMALS.matcher(cell.substring(value.length())).matches();
    }
}
