package dev.lindley.study.log;

/**
 * Where a visit belongs, and whose it is.
 *
 * @param midnight the seconds from 1970 to the date from which its times count; 0 if they need none
 * @param rows how many rows of the log it stands for
 */
record Tags(int sheet, String group, double midnight, String customerClass, String server, int rows) {
    static Tags of(int sheet, Rows.Row row, Layout layout, CellReader cells) throws UnreadableRow {
        return new Tags(
                sheet,
                layout.cell(row, Role.GROUP),
                cells.midnight(row),
                cells.name(row, Role.CLASS),
                cells.name(row, Role.SERVER),
                1);
    }

    /** With another row of the same visit, which may name what this one leaves out. */
    Tags and(Tags later) {
        return new Tags(
                sheet,
                group,
                midnight,
                customerClass.isEmpty() ? later.customerClass : customerClass,
                server.isEmpty() ? later.server : server,
                rows + later.rows);
    }
}
