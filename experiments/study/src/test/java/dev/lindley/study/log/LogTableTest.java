package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Trace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTableTest {
    @TempDir
    Path folder;

    /** Each sheet has a title of its own length, and one customer more than the sheet before. */
    private Path workbook(String lastHeading, String... names) throws IOException {
        Path file = folder.resolve("days.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            for (int k = 0; k < names.length; k++) {
                var sheet = book.newWorksheet(names[k]);
                sheet.value(0, 0, "Desk");
                sheet.value(k + 1, 0, "arrival");
                sheet.value(k + 1, 1, k + 1 < names.length ? "service" : lastHeading);
                for (int i = 0; i < k + 2; i++) {
                    sheet.value(k + 2 + i, 0, 10 * i);
                    sheet.value(k + 2 + i, 1, 3);
                }
            }
        }
        return file;
    }

    private static List<Integer> sizes(Log log) {
        return log.traces().stream().map(Trace::size).toList();
    }

    @Test
    void sheetsThatAreAlikeAreDays() throws IOException {
        Path file = workbook("Service", "Mon", "Tue", "Wed");
        assertThat(sizes(Log.read(file))).containsExactly(2, 3, 4);
        assertThat(Log.read(file).warnings()).singleElement().asString().contains("Mon, Tue, Wed", "`sheet`");
        assertThat(Log.read(file, LogOptions.NONE.withSheet("all")).warnings()).isEmpty();
        assertThat(sizes(Log.read(file, LogOptions.NONE.withSheet("tue")))).containsExactly(3);
        assertThat(sizes(Log.read(file, LogOptions.NONE.withSheet("Wed,1")))).containsExactly(2, 4);
    }

    @Test
    void aChoiceIsAskedForOrRefused() throws IOException {
        Path file = workbook("wait", "Mon", "Summary");
        assertThatThrownBy(() -> Log.read(file))
                .hasMessageContainingAll("different headings", "Mon, Summary", "`sheet`");
        assertThatThrownBy(() -> Log.read(file, LogOptions.NONE.withSheet("Mo")))
                .hasMessageContaining("did you mean 'Mon'?");
        assertThatThrownBy(() -> Logs.read(folder, "arrival~1", LogOptions.NONE.withSheet("Mon")))
                .hasMessageContaining("is no workbook");
    }
}
