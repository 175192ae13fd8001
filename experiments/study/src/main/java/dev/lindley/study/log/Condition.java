package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code --where} condition on one column. */
final class Condition {
    private static final Pattern FORM = Pattern.compile("(.+?)(!=|<=|>=|==?|<|>)(.*)");

    final String text;
    final int column;
    private final String operator;
    private final List<String> values;

    Condition(String text, Layout layout) {
        Matcher match = FORM.matcher(text);
        Require.that(match.matches(), "--where", "'" + text + "' is not of the form COLUMN=VALUE");
        this.text = text;
        column = layout.column(match.group(1).strip(), "--where");
        operator = match.group(2);
        values = Stream.concat(
                        Stream.of(match.group(3)), Stream.of(match.group(3).split("[,|]", -1)))
                .map(String::strip)
                .distinct()
                .toList();
        Require.that(
                operator.matches("!=|==?") || Node.scalar(values.get(0)) instanceof BigDecimal,
                "--where",
                "'" + text + "' must compare with a number");
    }

    boolean holds(Rows.Row row, Notation notation) {
        String cell = row.cell(column);
        if (operator.charAt(0) == '<' || operator.charAt(0) == '>') {
            double excess = notation.number(cell) - Double.parseDouble(values.get(0));
            return (operator.charAt(0) == '<' ? excess < 0 : excess > 0) || (operator.length() == 2 && excess == 0);
        }
        boolean equal = false;
        for (String value : values) {
            equal |= value.equalsIgnoreCase(cell)
                    || (cell.startsWith(value)
                            && !value.isEmpty()
                            && Character.isDigit(value.charAt(value.length() - 1))
                            && cell.substring(value.length()).matches("[.,]0+"));
        }
        return equal != operator.equals("!=");
    }
}
