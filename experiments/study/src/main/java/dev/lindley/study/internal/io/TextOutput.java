package dev.lindley.study.internal.io;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Require;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The one place where files are written, always as UTF-8. */
public final class TextOutput {
    private static final int BUFFER = 1 << 16;

    /** Writes a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private TextOutput() {}

    /** Adds to a stream. Replaces a file only once its new content is complete, so that a failure loses nothing. */
    public static void write(Path file, Content content) {
        requireWritable(file);
        try {
            Destination destination = Destination.of(file);
            if (destination instanceof Destination.Standard standard) {
                // It stays open for whatever the program prints next.
                encode(content, new FileOutputStream(standard.descriptor()));
            } else if (destination instanceof Destination.File ordinary) {
                try (Replacement replacement = new Replacement(ordinary.path())) {
                    try (OutputStream out = replacement.open()) {
                        encode(content, out);
                    }
                    replacement.commit();
                }
            } else {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    encode(content, out);
                }
            }
        } catch (IOException e) {
            throw FileErrors.failure("write", file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.failure("write", file, requireNonNull(e.getCause()));
        }
    }

    /** Fails early, before a long run, if its output could not be written. */
    public static void requireWritable(Path file) {
        String cannot = "cannot write " + file + ": ";
        Require.that(!Files.isDirectory(file), "", cannot + "it is a folder");
        try {
            if (Destination.of(file) instanceof Destination.File ordinary) {
                Path folder = requireNonNull(ordinary.path().getParent());
                Require.that(Files.isDirectory(folder), "", cannot + "its folder does not exist");
                Require.that(Files.isWritable(Files.exists(file) ? file : folder), "", cannot + "permission denied");
            }
        } catch (IOException e) {
            throw FileErrors.failure("write", file, e);
        }
    }

    private static void encode(Content content, OutputStream bytes) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), BUFFER);
        content.writeTo(out);
        out.flush();
    }
}
