package dev.lindley.study.internal.io;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.zip.GZIPInputStream;

/** The one place where bytes become text. */
public final class TextInput {
    private static final int HEAD = 1 << 16;

    private TextInput() {}

    /** Opens a text file in any usual encoding, gzipped or not, without its byte-order mark. */
    public static Reader open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }
        // A FileInputStream can read pipes too.
        if (!Files.exists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        BufferedInputStream in = new BufferedInputStream(new FileInputStream(file.toFile()), HEAD);
        try {
            if (startsWith(peek(in), 0x1f, 0x8b)) {
                in = new BufferedInputStream(new GZIPInputStream(in, HEAD), HEAD);
            }
            Optional<Charset> wide = wideCharset(peek(in), file);
            BufferedReader reader = new BufferedReader(
                    wide.isPresent() ? new InputStreamReader(in, wide.get()) : new LateDecoder(in), HEAD);
            do {
                reader.mark(1);
            } while (reader.read() == '\uFEFF');
            reader.reset();
            return reader;
        } catch (IOException | BadInputException e) {
            in.close();
            throw e;
        }
    }

    private static byte[] peek(BufferedInputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }

    /** Empty for text that spends one byte on a character of ASCII. */
    private static Optional<Charset> wideCharset(byte[] head, Path file) {
        int[] zeros = new int[4];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 4] += head[i] == 0 ? 1 : 0;
        }
        IntPredicate blank = position -> zeros[position] > head.length / 8;
        if (blank.test(1) && blank.test(2)) {
            return Optional.of(Charset.forName(blank.test(3) ? "UTF-32LE" : "UTF-32BE"));
        }
        if (startsWith(head, 0xff, 0xfe) || (blank.test(1) && blank.test(3))) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (startsWith(head, 0xfe, 0xff) || (blank.test(0) && blank.test(2))) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        Require.that(
                Arrays.stream(zeros).sum() == 0, "", file + " is not a text file; save it as YAML, JSON, CSV or xlsx");
        return Optional.empty();
    }

    private static boolean startsWith(byte[] head, int first, int second) {
        return head.length >= 2 && head[0] == (byte) first && head[1] == (byte) second;
    }
}
