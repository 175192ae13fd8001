package dev.lindley.study.log;

import java.io.IOException;
import java.util.function.Predicate;

/** A kind of file that holds a table. */
sealed interface TableFormat permits DelimitedText, RuledText, SwfText, Workbook {
    /** What stands between the cells, which hints at the decimal mark. */
    char separator();

    /** Visits the rows in order for as long as the visitor returns true. */
    void scan(Predicate<Rows.Row> visitor) throws IOException;
}
