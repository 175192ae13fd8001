package dev.lindley.study.log;

import java.util.List;
import java.util.Optional;

/** Takes each row beneath the header, and sees to it that the row is either used or counted with its reason. */
final class RowReader implements LogTable.Visitor {
    private final TableHead table;
    private final Asides asides;
    private final List<Ditto> dittos;
    private final Shape shape;
    private final RowAccount account;

    RowReader(Layout layout, Shape shape, RowAccount account) {
        this.table = layout.table();
        this.asides = new Asides(layout);
        this.dittos = Ditto.in(layout, account);
        this.shape = shape;
        this.account = account;
    }

    @Override
    public boolean visit(int sheet, Rows.Row logged, boolean isData) {
        account.countRow();
        Rows.Row row = logged;
        Optional<String> aside = asides.reason(row);
        if (aside.isEmpty()) {
            for (Ditto ditto : dittos) {
                row = ditto.fill(row);
            }
            aside = Optional.of("above the first full row").filter(reason -> !isData);
        }
        if (aside.isPresent()) {
            account.leaveOut(aside.get(), 1);
            return true;
        }
        try {
            requireNoStrayCell(row);
            shape.read(sheet, row);
        } catch (UnreadableRow e) {
            account.dropUnreadable(row.line(), e);
        }
        return true;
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
