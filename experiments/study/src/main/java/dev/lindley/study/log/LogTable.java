package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rows beneath a log's header, of a text file or of several sheets that are laid out alike. */
final class LogTable {
    private static final int HEAD_ROWS = 200;

    private final List<Sheet> sheets;

    /** @param place the file, and the sheet if there are several */
    private record Sheet(String place, Rows rows, TableHead head) {}

    /** Hears of a row, and says whether to go on. */
    @FunctionalInterface
    interface Visitor {
        /** {@code isData} is false for a row between the header and the first full row. */
        boolean visit(int sheet, Rows.Row row, boolean isData);
    }

    private LogTable(List<Sheet> sheets) {
        this.sheets = sheets;
    }

    static LogTable of(Path file, LogOptions options, RowAccount account) {
        Map<String, Rows> chosen = Rows.of(file).sheets(options.sheets());
        List<Sheet> sheets = new ArrayList<>();
        chosen.forEach((name, rows) -> {
            String place = chosen.size() == 1 ? file.toString() : file + ", sheet '" + name + "'";
            sheets.add(new Sheet(place, rows, head(rows, options, place)));
        });
        String names = String.join(", ", chosen.keySet());
        if (!sheets.stream()
                .allMatch(sheet -> sheet.head().isHeadedLike(sheets.get(0).head()))) {
            throw new BadInputException(file + " has tables with different headings on several sheets (" + names
                    + "); choose those with the log by " + Setting.SHEET);
        }
        if (sheets.size() > 1) {
            String assumed = "each of the sheets " + names + " was taken as a day of its own";
            if (options.sheets().isEmpty()) {
                account.warn(assumed + "; " + Setting.SHEET + " chooses among them");
            } else {
                account.note(assumed);
            }
        }
        return new LogTable(sheets);
    }

    /** That of the first sheet. */
    TableHead head() {
        return sheets.get(0).head();
    }

    char separator() {
        return sheets.get(0).rows().separator();
    }

    /** A complaint of the visitor's gets the place of its row. */
    void scan(Visitor visitor) {
        for (int i = 0; i < sheets.size(); i++) {
            int index = i;
            Sheet sheet = sheets.get(i);
            sheet.rows().scan(row -> {
                try {
                    return row.line() <= sheet.head().headerLine()
                            || visitor.visit(
                                    index, row, row.line() >= sheet.head().firstLine());
                } catch (BadInputException e) {
                    throw e.at(sheet.place(), row.line());
                }
            });
        }
    }

    private static TableHead head(Rows rows, LogOptions options, String place) {
        List<Rows.Row> head = new ArrayList<>();
        rows.scan(row -> head.add(row) && head.size() < HEAD_ROWS);
        try {
            return new TableHead(head, options, new Notation(options.readings(), rows.separator()));
        } catch (BadInputException e) {
            throw e.at(place, 0);
        }
    }
}
