package dev.lindley.study.log;

import java.util.List;
import java.util.Optional;

/** Decides of each row of a table whether it is a customer who was asked for, and accounts for it. */
final class RowReader {
    private final TableHead table;
    private final CellReader cells;
    private final VisitReader visits;
    private final VisitGroups groups;
    private final List<Condition> conditions;
    private final RowAccount account;

    RowReader(Layout layout, CellReader cells, VisitGroups groups, List<String> where, RowAccount account) {
        this.table = layout.table();
        this.cells = cells;
        this.visits = new VisitReader(layout, cells, account);
        this.groups = groups;
        this.conditions = where.stream()
                .map(text -> Condition.parse(text, layout.table()))
                .toList();
        this.account = account;
    }

    void read(Rows.Row row) {
        if (row.line() < table.firstLine() || isComment(row) || row.cells().equals(table.headings())) {
            return;
        }
        account.countRow();
        for (Condition condition : conditions) {
            if (!condition.holds(row, cells::number)) {
                account.drop("not " + condition.text());
                return;
            }
        }
        try {
            requireNoStrayCell(row);
            Optional<Visit> visit = visits.read(row);
            if (visit.isPresent()) {
                groups.add(row, visit.get());
            }
        } catch (UnreadableRow e) {
            account.dropUnreadable(row.line(), e);
        }
    }

    private static boolean isComment(Rows.Row row) {
        return row.cell(0).startsWith("#") && !row.cell(0).matches("#\\d+|#N/A");
    }

    private void requireNoStrayCell(Rows.Row row) throws UnreadableRow {
        int headings = table.headings().size();
        for (int column = headings; headings > 0 && column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw new UnreadableRow(
                        "it has more cells than the header (a decimal comma in a comma-separated file must be quoted)");
            }
        }
    }
}
