package dev.lindley.study.internal.output;

/** Escapes text for HTML, XML and terminals. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Without the control characters that XML forbids and that a terminal would obey. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean forbidden = (Character.isISOControl(c) && c != '\n' && c != '\t')
                    || c == 0xFFFE
                    || c == 0xFFFF
                    || Character.getType(c) == Character.SURROGATE;
            clean.appendCodePoint(forbidden ? 0xFFFD : c);
        }
        return clean.toString();
    }
}
