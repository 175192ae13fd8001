package dev.lindley.study.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {

    private static final String TEXT = "name: café\nservers: 3\n";

    @TempDir
    Path folder;

    private String read(byte[] bytes) throws IOException {
        try (Reader in = TextInput.open(Files.write(folder.resolve("file"), bytes))) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void theEncodingIsFound(String charset) throws IOException {
        assertThat(read(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void theFirstAccentMayComeLate(String charset) throws IOException {
        for (int length : new int[] {65_534, 65_535, 300_000}) {
            String text = "x".repeat(length) + "é, Müller\n";
            assertThat(read(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
        }
    }

    @Test
    void gzipAndAByteOrderMarkAreTakenOff() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(read(bytes.toByteArray())).isEqualTo(TEXT);
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> read("a long header\0and then more".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("not a text file");
    }
}
