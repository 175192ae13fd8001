package dev.lindley.study.log;

/** What a row of a log stands for: a customer, an event or an interval. */
sealed interface Shape permits CustomerRows, EventRows, CountRows {
    /** Reads a row of data, if it was asked for. */
    void read(int sheet, Rows.Row row) throws UnreadableRow;

    /** After the last row. */
    void finish();

    /** What the rows have given values for. */
    Roles roles();
}
