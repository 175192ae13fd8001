package dev.lindley.study.log;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows the rows that stand among a log's data and are none: comments, repeated headers, totals and the steps of a job. */
final class Asides {
    private static final String SUMS = "totals?|sub ?totals?|sums?|summe|gesamt|jumlah|summary";
    private static final String MEANS = "averages?|avg|mean|median|minimum|maximum|std ?dev|stdev|standard deviation"
            + "|mittelwert|durchschnitt|moyenne|promedio|rata rata";
    private static final Pattern SUM = Pattern.compile("(?i)(grand )?(" + SUMS + ")[.:]?");
    private static final Pattern MEAN = Pattern.compile("(?i)(" + MEANS + ")[.:]?");
    private static final Pattern LABELLED = label(SUMS + "|" + MEANS);
    private static final int FEWEST_OF_A_CATEGORY = 3;

    /** These are also names. */
    private static final Pattern SHORT = Pattern.compile("(?i)(min|max|sd|std|count)[.:]?");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(REF|VALUE|DIV/0|NAME|NUM|NULL|N/A|#+)[!?]?");
    private static final int FEWEST_ROWS_TO_SUM = 5;

    private final TableHead table;
    private final List<Integer> times;
    private final List<Integer> instants;
    private final List<Integer> labelled;
    private final boolean idsAreValues;
    private final Predicate<Rows.Row> isStep;
    private final List<Integer> summed;
    private final double[] sums;
    private long rowsSummed;
    private boolean afterSummary;

    Asides(Layout layout) {
        table = layout.table();
        times = layout.columnsOf(Role::isTime);
        instants = layout.columnsOf(Role::isInstant);
        isStep = layout.dialect().steps(table);
        idsAreValues = holdsValues(0);
        labelled = IntStream.range(0, table.width())
                .filter(column -> column == 0 || holdsValues(column))
                .boxed()
                .toList();
        List<Integer> numeric = layout.columnsOf(role -> role.isDuration() || role == Role.COUNT).stream()
                .filter(table::holdsNumbers)
                .toList();
        summed = numeric.size() >= 2 ? numeric : List.of();
        sums = new double[summed.size()];
    }

    /** Empty for a row of data. */
    Optional<String> reason(Rows.Row row) {
        if (row.cells().equals(table.headings())) {
            return Optional.of("the header again");
        }
        if (isComment(row)) {
            return Optional.of("a comment");
        }
        if (isStep.test(row)) {
            return Optional.of("a step of a job");
        }
        afterSummary = hasSummaryLabel(row) || addsUpTheOthers(row);
        return afterSummary ? Optional.of("a total or an average") : Optional.empty();
    }

    private boolean holdsValues(int column) {
        return !table.isEmpty(column) && table.suits(column, Role.ARRIVAL);
    }

    /** A ticket's number and a spreadsheet's error begin like a comment, but have times beside them. */
    private boolean isComment(Rows.Row row) {
        return row.cell(0).startsWith("#")
                && !SPREADSHEET_ERROR.matcher(row.cell(0)).matches()
                && times.stream().allMatch(column -> Double.isNaN(table.amount(row.cell(column))));
    }

    /** The label stands first, or in a column that otherwise holds values. */
    private boolean hasSummaryLabel(Rows.Row row) {
        for (int column : labelled) {
            String cell = row.cell(column);
            if (!cell.isEmpty()
                    && Character.isLetter(cell.charAt(0))
                    && !Character.isDigit(cell.charAt(cell.length() - 1))
                    && isSummaryLabel(cell, column, row)) {
                return true;
            }
        }
        return false;
    }

    /** "Dim Sum" is a name, and "average" may stand between "low" and "high". */
    private boolean isSummaryLabel(String cell, int column, Rows.Row row) {
        boolean amongValues = column > 0 || idsAreValues;
        if (SHORT.matcher(cell).matches()) {
            return afterSummary || amongValues;
        }
        if (!LABELLED.matcher(cell).matches()) {
            return false;
        }
        boolean hasInstants =
                !instants.isEmpty() && instants.stream().noneMatch(time -> Double.isNaN(table.amount(row.cell(time))));
        if (amongValues || !hasInstants || SUM.matcher(cell).matches()) {
            return true;
        }
        boolean isCategory = Collections.frequency(table.sample(column), cell) >= FEWEST_OF_A_CATEGORY;
        return !isCategory && (MEAN.matcher(cell).matches() || table.holdsNumbers(instants.get(0)));
    }

    /** A row of totals may have no label. */
    private boolean addsUpTheOthers(Rows.Row row) {
        boolean equal = rowsSummed++ >= FEWEST_ROWS_TO_SUM && sums.length > 0;
        for (int i = 0; i < sums.length; i++) {
            double value = NumberNotation.plain(row.cell(summed.get(i)));
            equal &= sums[i] > 0 && Math.abs(value - sums[i]) <= 1e-9 * sums[i];
            sums[i] += Double.isNaN(value) ? 0 : value;
        }
        return equal;
    }

    /** One of the words, alone or at either end of a few others. */
    private static Pattern label(String words) {
        return Pattern.compile("(?i)(?:" + words.replace(" ", "[ -]") + ")\\b.{0,30}|.{1,20} (?:" + words + ")[.:]?");
    }
}
