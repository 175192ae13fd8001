package dev.lindley.study.experiment;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.study.log.Rows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows and columns of a file of claims. No row that could be a claim is passed over, since the rest might then agree. */
final class ClaimsTable {
    private static final int MOST_ROWS = 10_000;
    private static final Set<String> METRIC_HEADINGS = Set.of("metric");
    private static final Set<String> VALUE_HEADINGS =
            Set.of("value", "claim", "claimed", "claimed_value", "expected", "expect");
    private static final Pattern REMARKS = Pattern.compile(
            "(?i)(\\w+ )?(remarks?|comments?|notes?|source|references?|ref|description"
                    + "|label|id|no|case|author|citation|page|table|formula|why|kommentar|bemerkung(en)?|#)( \\w+)?\\.?");
    private static final Pattern PROSE = Pattern.compile("[^{\\[].*\\p{L} \\S.*");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]?|##+");

    private final Rows.Row headings;
    private final int metricColumn;
    private final int valueColumn;
    private final List<Integer> fieldColumns = new ArrayList<>();
    private final List<Rows.Row> rows;
    private final ToDoubleFunction<String> numbers;

    ClaimsTable(Path file, Consumer<String> skipped) {
        List<Rows.Row> all = new ArrayList<>();
        Rows table = Rows.of(file);
        table.scan(row -> all.add(row) && all.size() <= MOST_ROWS);
        Require.that(all.size() <= MOST_ROWS, "", file + " has more than the limit of 10,000 claims");
        headings = all.stream()
                .filter(row -> column(row, METRIC_HEADINGS) >= 0 && column(row, VALUE_HEADINGS) >= 0)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                file
                                        + " needs a header with the columns metric and value, beside those of the fields to set, such as servers or arrivals.rate"));
        metricColumn = column(headings, METRIC_HEADINGS);
        valueColumn = column(headings, VALUE_HEADINGS);
        List<Rows.Row> body = all.stream()
                .filter(row -> row.line() > headings.line() && !row.cells().equals(headings.cells()))
                .toList();
        rows = body.stream().filter(row -> !isComment(row)).toList();
        Require.that(!rows.isEmpty(), "", file + " holds no claims");
        if (rows.size() < body.size()) {
            skipped.accept(file.getFileName() + ": comments were passed over at line "
                    + body.stream()
                            .filter(this::isComment)
                            .limit(20)
                            .map(row -> Long.toString(row.line()))
                            .collect(Collectors.joining(", ")));
        }
        numbers = table.numbers(rows);
        findFields(file, skipped);
    }

    List<Rows.Row> rows() {
        return rows;
    }

    String metric(Rows.Row row) {
        return filled(row, metricColumn);
    }

    double value(Rows.Row row) {
        double value = numbers.applyAsDouble(filled(row, valueColumn));
        Require.that(!Double.isNaN(value), "", "the value '" + row.cell(valueColumn) + "' is not a number");
        return value;
    }

    /** The fields of the model that a row sets. */
    Map<String, String> fields(Rows.Row row) {
        Require.that(
                row.cells().stream().skip(headings.cells().size()).allMatch(String::isEmpty),
                "",
                "it has more cells than the header");
        Map<String, String> fields = new LinkedHashMap<>();
        for (int column : fieldColumns) {
            String field = headings.cell(column)
                    .replaceFirst("(?i)^arrival[-_ ]rate$", "arrivals.rate")
                    .replaceFirst("(?i)^service[-_ ]rate$", "service.rate");
            double number = numbers.applyAsDouble(filled(row, column));
            String value = Double.isNaN(number) ? row.cell(column) : Text.number(number, 17);
            String earlier = fields.put(field, value);
            Require.that(earlier == null || earlier.equals(value), field, "two columns give it different values");
        }
        return fields;
    }

    /** R and pandas write an unnamed column of row numbers. */
    private void findFields(Path file, Consumer<String> skipped) {
        for (int column = 0; column < headings.cells().size(); column++) {
            if (column == metricColumn
                    || column == valueColumn
                    || headings.cell(column).isEmpty()) {
                continue;
            }
            if (holdsRemarks(column)) {
                skipped.accept(file.getFileName() + ": the column '" + headings.cell(column)
                        + "' was taken for remarks, and sets no field");
            } else {
                fieldColumns.add(column);
            }
        }
    }

    /** A field's value is a number, a word or a piece of YAML, and never a sentence. */
    private boolean holdsRemarks(int column) {
        String heading = headings.cell(column);
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean prose = cells.stream()
                        .anyMatch(cell -> PROSE.matcher(cell).matches() && !cell.equalsIgnoreCase("processor sharing"))
                && cells.stream().allMatch(cell -> Double.isNaN(numbers.applyAsDouble(cell)));
        return REMARKS.matcher(heading.replace('_', ' ')).matches()
                || (prose && !heading.contains(".") && !heading.equalsIgnoreCase("discipline"));
    }

    /** A claim behind a # is still read as one, and refused: it may as well be a cell that a spreadsheet has lost. */
    private boolean isComment(Rows.Row row) {
        return row.cell(0).startsWith("#")
                && !SPREADSHEET_ERROR.matcher(row.cell(0)).matches()
                && !row.cell(valueColumn).matches("#? *[-+.,\\d][-+.,\\deE]*|#[A-Z].*[!?A]");
    }

    private String filled(Rows.Row row, int column) {
        String cell = row.cell(column);
        Require.that(
                !cell.isEmpty(),
                "",
                "the cell under '" + headings.cell(column) + "' is empty; fill it in, or remove the row");
        Require.that(
                !cell.startsWith("#"),
                "",
                "'" + cell + "' under '" + headings.cell(column) + "' is no value; mend it, or remove the row");
        return cell;
    }

    private static int column(Rows.Row row, Set<String> names) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> names.contains(row.cell(i).toLowerCase(Locale.ROOT).replace(' ', '_')))
                .findFirst()
                .orElse(-1);
    }
}
