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
    private static final Pattern LIKE_A_FIELD = Pattern.compile(
            "(?i)\\b(arr|serv|capa|popu|dis[cip]|contr|bat|pat|balk|cost|class|stat|rate|mean)|\\w\\.\\w");
    private static final Pattern NAME = Pattern.compile("#? ?[\\w.]+");
    private static final Pattern NUMERAL = Pattern.compile("#? ?[-+.,\\d]\\S*");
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

    /** Remarks go by their heading, or are sentences. A heading that is at all like a field's is one, so that a slip is refused. */
    private boolean holdsRemarks(int column) {
        String heading = headings.cell(column).replace('_', ' ');
        boolean prose =
                rows.stream().anyMatch(row -> PROSE.matcher(row.cell(column)).matches())
                        && rows.stream().allMatch(row -> Double.isNaN(numbers.applyAsDouble(row.cell(column))));
        return !LIKE_A_FIELD.matcher(heading).find()
                && (prose || REMARKS.matcher(heading).matches());
    }

    /** A row that names a metric is a claim, whatever it begins with. */
    private boolean isComment(Rows.Row row) {
        boolean hasMore = row.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty());
        boolean couldClaim = NAME.matcher(row.cell(metricColumn)).matches()
                || NUMERAL.matcher(row.cell(valueColumn)).matches();
        return row.cell(0).startsWith("#")
                && !SPREADSHEET_ERROR.matcher(row.cell(0)).matches()
                && !(hasMore && couldClaim);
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
