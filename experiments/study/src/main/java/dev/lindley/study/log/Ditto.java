package dev.lindley.study.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A column of dates or groups that is filled only on each one's first row, as merged cells are saved. */
final class Ditto {
    private final int column;
    private String last = "";

    private Ditto(int column) {
        this.column = column;
    }

    static List<Ditto> in(Layout layout, RowAccount account) {
        List<Integer> columns = layout.columnsOf(role -> role == Role.DATE || role == Role.GROUP).stream()
                .filter(column -> saysEachOnce(layout.table(), column))
                .toList();
        columns.forEach(column -> account.note(
                "an empty cell under '" + layout.table().name(column) + "' was taken to repeat the one above"));
        return columns.stream().map(Ditto::new).toList();
    }

    Rows.Row fill(Rows.Row row) {
        if (!row.cell(column).isEmpty()) {
            last = row.cell(column);
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, last);
        return new Rows.Row(row.line(), cells);
    }

    /** Where neighbouring rows spell the same date out, an empty cell is just a missing one. */
    private static boolean saysEachOnce(TableHead table, int column) {
        List<String> cells =
                table.firstRows().stream().map(row -> row.cell(column)).toList();
        return IntStream.range(1, cells.size()).anyMatch(i -> cells.get(i).isEmpty())
                && IntStream.range(1, cells.size())
                        .noneMatch(i -> !cells.get(i).isEmpty() && cells.get(i).equals(cells.get(i - 1)));
    }
}
