package dev.lindley.study.input;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** The one place where bytes become text, and where files are written. */
public final class TextFiles {
    private static final int HEAD = 1 << 16;

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private TextFiles() {}

    /** Opens a text file in any usual encoding, gzipped or not, without its byte-order mark. */
    public static Reader open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }
        // A FileInputStream can read pipes too.
        if (!Files.exists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        BufferedInputStream in = new BufferedInputStream(new java.io.FileInputStream(file.toFile()), HEAD);
        try {
            if (startsWith(peek(in), 0x1f, 0x8b)) {
                in = new BufferedInputStream(new GZIPInputStream(in, HEAD), HEAD);
            }
            BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(peek(in), file)), HEAD);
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

    /** Writes UTF-8 through a temporary file, so that a reader sees the old content or the new, and a failure loses nothing. */
    public static void write(Path file, Content content) {
        requireWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.WRITE)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path temporary = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
            try {
                try (Writer out = new BufferedWriter(
                        new OutputStreamWriter(Files.newOutputStream(temporary), StandardCharsets.UTF_8), HEAD)) {
                    content.writeTo(out);
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw failure("write", file, e);
        } catch (UncheckedIOException e) {
            throw failure("write", file, requireNonNull(e.getCause()));
        }
    }

    /** Fails early, before a long run, if its output could not be written. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        Require.that(!Files.isDirectory(file), "", "cannot write " + file + ": it is a folder");
        Require.that(
                folder != null && Files.isDirectory(folder),
                "",
                "cannot write " + file + ": its folder does not exist");
        Require.that(
                Files.isWritable(Files.exists(file) ? file : requireNonNull(folder)),
                "",
                "cannot write " + file + ": permission denied");
    }

    public static BadInputException failure(String verb, Path file, IOException e) {
        String reason = e instanceof NoSuchFileException
                ? "no such file"
                : e instanceof AccessDeniedException
                        ? "permission denied"
                        : e instanceof java.io.EOFException
                                ? "it is cut off"
                                : e instanceof FileSystemException system && system.getReason() != null
                                        ? system.getReason()
                                        : e.getMessage();
        return new BadInputException("cannot " + verb + " " + file + ": " + reason);
    }

    private static byte[] peek(BufferedInputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }

    private static Charset charset(byte[] head, Path file) {
        int[] zeros = new int[4];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 4] += head[i] == 0 ? 1 : 0;
        }
        IntPredicate blank = position -> zeros[position] > head.length / 8;
        if (blank.test(1) && blank.test(2)) {
            return Charset.forName(blank.test(3) ? "UTF-32LE" : "UTF-32BE");
        }
        if (startsWith(head, 0xff, 0xfe) || (blank.test(1) && blank.test(3))) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xfe, 0xff) || (blank.test(0) && blank.test(2))) {
            return StandardCharsets.UTF_16BE;
        }
        Require.that(
                Arrays.stream(zeros).sum() == 0, "", file + " is not a text file; save it as YAML, JSON, CSV or xlsx");
        if (!StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < HEAD)
                .isError()) {
            return StandardCharsets.UTF_8;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(head);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // A handful of accented letters is too little to tell code pages apart; the Western one is the usual.
        boolean enough =
                IntStream.range(0, head.length).filter(i -> head[i] < 0).count() >= 20;
        return Charset.forName(enough && name != null && Charset.isSupported(name) ? name : "windows-1252");
    }

    private static boolean startsWith(byte[] head, int first, int second) {
        return head.length >= 2 && head[0] == (byte) first && head[1] == (byte) second;
    }
}
