package dev.lindley.study.report;

import static dev.lindley.model.NoAnswerException.Kind.UNAVAILABLE;
import static dev.lindley.study.internal.output.Markup.escape;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.experiment.Version;
import dev.lindley.study.internal.output.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A report as one HTML file: the conclusion, the charts, the tables, and how to repeat the run. */
final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final int MOST_ROWS = 2000;

    private final Report report;
    private final StringBuilder html = new StringBuilder();

    Page(Report report) {
        this.report = report;
    }

    String html(String command, Map<String, String> inputs) {
        List<Chart> charts =
                report.charts.get().stream().filter(chart -> !chart.isEmpty()).toList();
        html.append(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:\">\n");
        element("title", "", report.title);
        html.append("<style>\n").append(resource("report.css")).append("</style>\n</head>\n<body>\n<main>\n");
        element("h1", "", report.title);
        element("p", "conclusion " + style(report.tone), report.conclusion);
        report.warnings().forEach(warning -> element("p", "warning", warning));
        report.worded(report.facts).forEach(fact -> element("p", "facts", fact));
        html.append("<div class=\"charts\">\n")
                .append(
                        "<figure><div></div><figcaption><button data-type=\"svg\">Save as SVG</button><button data-type=\"png\">Save as PNG</button></figcaption></figure>\n"
                                .repeat(charts.size()))
                .append("</div>\n");
        report.tables.get().stream().filter(table -> !table.rows.isEmpty()).forEach(this::table);
        report.worded(report.notes).forEach(note -> element("p", "note", note));
        element("h2", "", "To repeat this run (Lindley " + Version.NUMBER + ")");
        element("pre", "", command);
        inputs.forEach((name, text) -> {
            element("p", "note", name);
            element("pre", "", text);
        });
        // With its angle brackets escaped, no text can close the data block.
        html.append("</main>\n<script type=\"application/json\" id=\"charts\">")
                .append(Json.text(charts.stream().map(Chart::tree).toList())
                        .replace("<", "\\u003c")
                        .replace(">", "\\u003e"))
                .append("</script>\n");
        if (!charts.isEmpty()) {
            html.append("<script>")
                    .append(resource(ECHARTS))
                    .append("</script>\n<script>")
                    .append(resource("report.js"))
                    .append("</script>\n");
        }
        return html.append("</body>\n</html>\n").toString();
    }

    private void table(Table table) {
        element("h2", "", table.title.isEmpty() ? "Results" : table.title);
        int[] columns = table.usedColumns();
        List<String> styles = IntStream.range(0, table.headings.size())
                .mapToObj(c -> table.isNumeric(c) ? "number" : "")
                .toList();
        html.append("<div class=\"table\"><table>\n<tr>");
        Arrays.stream(columns).forEach(c -> element("th", styles.get(c), table.headings.get(c)));
        for (int row = 0; row < Math.min(table.rows.size(), MOST_ROWS); row++) {
            html.append("</tr>\n<tr>");
            for (int c : columns) {
                element(
                        "td",
                        table.tone(row, c).map(Page::style).orElse(styles.get(c)),
                        table.rows.get(row).get(c));
            }
        }
        html.append("</tr>\n</table></div>\n");
        if (table.rows.size() > MOST_ROWS) {
            element(
                    "p",
                    "note",
                    report.worded("The first " + Text.count(MOST_ROWS) + " of " + Text.count(table.rows.size())
                            + " rows; " + Setting.FORMAT + " csv gives them all."));
        }
    }

    private static String style(Report.Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    private void element(String tag, String style, String text) {
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(tag.equals("td") || tag.equals("th") ? ">" : ">\n");
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new NoAnswerException(UNAVAILABLE, "charts need org.webjars.npm:echarts:5.3.1 on the class path");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
