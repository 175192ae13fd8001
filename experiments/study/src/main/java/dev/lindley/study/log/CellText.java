package dev.lindley.study.log;

import java.text.Normalizer;

/** The text of a cell without its padding, and without the marks with which spreadsheets keep it as text. */
final class CellText {
    private static final int MOST_SHOWN = 40;

    private CellText() {}

    static String clean(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "")
                .strip();
        return unquoted(text.startsWith("=\"") ? text.substring(1) : text);
    }

    /** As a message shows it. */
    static String quoted(String cell) {
        return "'" + cell.substring(0, Math.min(MOST_SHOWN, cell.length())) + "'";
    }

    /** ASCII without spaces or quotes, as nearly every cell is. */
    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) <= '\'' || cell.charAt(i) >= 0x7F) {
                return false;
            }
        }
        return true;
    }

    private static String unquoted(String text) {
        boolean opensQuote = text.startsWith("\"") || text.startsWith("'");
        if (opensQuote && text.length() >= 2 && text.endsWith(text.substring(0, 1))) {
            return text.substring(1, text.length() - 1).strip();
        }
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
