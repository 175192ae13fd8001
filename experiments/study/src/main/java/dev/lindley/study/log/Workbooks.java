package dev.lindley.study.log;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** The rows of an xlsx workbook, with its dates and times spelt out as a text file would have them. */
final class Workbooks {
    private static final long MILLIS_PER_DAY = 86_400_000;

    private Workbooks() {}

    /** Reads the one sheet that holds a table; a cover or a page of notes beside it is passed over. */
    static void scan(Path file, Predicate<Rows.Row> visitor) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            var tables = new ArrayList<org.dhatim.fastexcel.reader.Sheet>();
            for (var sheet : book.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    if (rows.limit(200)
                                    .filter(row -> row.stream()
                                            .anyMatch(cell -> cell != null
                                                    && text(cell, false).matches("-?\\d.*")))
                                    .count()
                            >= 2) {
                        tables.add(sheet);
                    }
                }
            }
            Require.that(
                    tables.size() <= 1,
                    "",
                    file + " has data on several sheets ("
                            + tables.stream().map(sheet -> sheet.getName()).collect(Collectors.joining(", "))
                            + "); save the one with the log as a file of its own");
            try (var rows = (tables.isEmpty() ? book.getFirstSheet() : tables.get(0)).openStream()) {
                var each = rows.iterator();
                for (boolean more = true; more && each.hasNext(); ) {
                    var row = each.next();
                    more = visitor.test(new Rows.Row(
                            row.getRowNum(),
                            row.stream()
                                    .map(cell -> cell == null ? "" : text(cell, book.isDate1904()))
                                    .toList()));
                }
            }
        } catch (ExcelReaderException | NoSuchElementException e) {
            throw new BadInputException(file + " is a zip archive but not a readable xlsx workbook");
        }
    }

    private static String text(Cell cell, boolean from1904) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.EMPTY || cell.getValue() == null
                    ? ""
                    : Rows.clean(cell.getValue().toString());
        }
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String format = String.valueOf(cell.getDataFormatString())
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|general|null", "");
        boolean date = (id >= 14 && id <= 17) || id == 22 || format.matches(".*[dy].*");
        boolean time = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || format.matches(".*[hs].*");
        // A fourth decimal keeps a number from ever looking as if it had a thousands separator.
        if ((!date && !time) || number.signum() < 0) {
            return number.scale() == 3 ? number.toPlainString() + "0" : number.toPlainString();
        }
        long millis = Math.round(number.doubleValue() * MILLIS_PER_DAY);
        boolean dated = millis >= (date ? 2 : 366) * MILLIS_PER_DAY;
        long clock = dated ? millis % MILLIS_PER_DAY : millis;
        String day = dated
                ? (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(millis / MILLIS_PER_DAY)
                        + " "
                : "";
        return day
                + String.format(
                        Locale.ROOT,
                        "%d:%02d:%02d.%03d",
                        clock / 3_600_000,
                        clock / 60_000 % 60,
                        clock / 1000 % 60,
                        clock % 1000);
    }
}
