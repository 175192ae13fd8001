package dev.lindley.study.log;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** A workbook's cells, with their dates and times spelt out as a text file would have them. */
final class WorkbookCells {
    private static final long MILLIS_PER_DAY = 86_400_000;
    /** The built-in formats of ECMA-376, part 1, 18.8.30. */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 45, 46, 47);
    /** Quoted and escaped text, colours and conditions: letters that stand for no part of a date. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|general");
    /** The last day that a spreadsheet shows as a date, at the end of the year 9999. */
    private static final double LAST_SERIAL = 2_958_466;

    private static final int MOST_PLAIN_DIGITS = 100;

    private WorkbookCells() {}

    /** {@code from1904} says that the workbook counts its days from 1904, as those of old Macs do. */
    static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null || cell.getType() == CellType.EMPTY || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return CellText.clean(cell.getValue().toString());
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
        boolean date = DATE_FORMATS.contains(id) || format.matches(".*[dy].*");
        boolean time = TIME_FORMATS.contains(id) || format.matches(".*[hs].*");
        double days = number.doubleValue();
        return (date || time) && days >= 0 && days < LAST_SERIAL ? moment(days, date, from1904) : plain(number);
    }

    private static String plain(BigDecimal number) {
        if (Math.abs(number.scale()) > MOST_PLAIN_DIGITS) {
            return number.toString();
        }
        // A fourth decimal keeps a number from ever looking as if it had a thousands separator.
        return number.toPlainString() + (number.scale() == 3 ? "0" : "");
    }

    /** Under two days in a date's format, or under a year in a time's, is a time without a date. */
    private static String moment(double days, boolean dateFormat, boolean from1904) {
        long millis = Math.round(days * MILLIS_PER_DAY);
        if (millis < (dateFormat ? 2 : 366) * MILLIS_PER_DAY) {
            return clock(millis);
        }
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return origin.plusDays(millis / MILLIS_PER_DAY) + " " + clock(millis % MILLIS_PER_DAY);
    }

    private static String clock(long millis) {
        return String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                millis / 3_600_000,
                millis / 60_000 % 60,
                millis / 1000 % 60,
                millis % 1000);
    }
}
