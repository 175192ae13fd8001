package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lindley.model.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    @TempDir
    Path folder;

    private List<List<String>> rows(byte[] content) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        Rows.of(Files.write(folder.resolve("table"), content)).scan(row -> rows.add(row.cells()));
        return rows;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("cover").value(0, 0, "Notes");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, 1.125);
                sheet.value(0, 1, " x ");
                sheet.value(1, 0, 0.375);
                sheet.style(1, 0).format("h:mm").set();
            }
        }
        return bytes.toByteArray();
    }

    /** The archive with the text of each of its parts changed. */
    private static byte[] edited(byte[] archive, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Path file = Files.write(Files.createTempFile("book", ".xlsx"), archive);
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part : in.stream().toList()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(
                        bytes(edit.apply(new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8))));
            }
        }
        return bytes.toByteArray();
    }

    private void assertReadOrRefused(byte[] content) {
        Throwable thrown = catchThrowable(() -> rows(content));
        assertThat(thrown == null
                        || (thrown instanceof BadInputException
                                && thrown.toString().contains("table")))
                .as("%s", thrown)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,2\n\n3,4", "sep=;\n1;2\n3;4\n;", "1\t2\r\n3\t4", " 1   2\n3 4", "\"1\"|'2\n=\"3\"|\uFF14"})
    void cellsAreFoundBetweenAnyUsualSeparator(String text) throws IOException {
        assertThat(rows(bytes(text))).containsExactly(List.of("1", "2"), List.of("3", "4"));
    }

    @Test
    void aDateAndItsTimeAreOneCellAndARulerMarksColumns() throws IOException {
        assertThat(rows(bytes("2026-03-16 11:53:31\n2026-03-16 14:46:53"))).allMatch(cells -> cells.size() == 1);
        assertThat(rows(bytes("   A    B     C\n---- ---- -----\n1          x y\n")))
                .containsExactly(List.of("A", "B", "C"), List.of("1", "", "x y"));
    }

    @Test
    void aWorkbookMayHoldItsDatesAsText() throws IOException {
        byte[] book =
                edited(workbook("log"), xml -> xml.replace("t=\"n\"><v>0.375", "t=\"d\"><v>2024-03-04T09:00:25.972"));
        assertThat(rows(book).get(1)).containsExactly("2024-03-04T09:00:25.972");
    }

    @Test
    void aTableBeyondRepairIsRefusedWithItsLine() {
        assertThatThrownBy(() -> rows(bytes("1,2\n1,2\n\"3,4\n5,6\n7,8\n9,9")))
                .hasMessageContaining("table, line 3: a quote opens");
        assertThatThrownBy(() -> rows(bytes("1 ".repeat(15_000)))).hasMessageContaining("limit of 10,000 columns");
    }

    @Test
    void theOneSheetWithATableIsRead() throws IOException {
        assertThat(rows(workbook("log"))).containsExactly(List.of("1.1250", "x"), List.of("9:00:00.000"));
        assertThatThrownBy(() -> rows(workbook("Monday", "Tuesday")))
                .hasMessageContaining("several sheets (Monday, Tuesday)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.125        | 1E999999999
            1.125        | abc
            0.375        | 1E300
            A1           | 1A
            <c r=        | <c t='q' r=
            <sheetData>  | <sheetData><row>
            r:id         | r:di
            <v>1</v>     | <v>77</v>
            numFmtId     | other
            <sheet       | <other
            """)
    void anOddWorkbookIsReadOrRefusedByName(String text, String replacement) throws IOException {
        assertReadOrRefused(edited(workbook("log"), xml -> xml.replace(text, replacement)));
    }

    @Test
    void aDamagedArchiveIsReadOrRefusedByName() throws IOException {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(bytes("1,2\n".repeat(20_000)));
        }
        SplittableRandom random = new SplittableRandom(1);
        for (byte[] whole : List.of(workbook("log"), gzipped.toByteArray())) {
            for (int i = 0; i < 30; i++) {
                byte[] damaged = whole.clone();
                damaged[random.nextInt(whole.length)] ^= (byte) (1 + random.nextInt(255));
                assertReadOrRefused(i % 3 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : damaged);
            }
        }
    }
}
