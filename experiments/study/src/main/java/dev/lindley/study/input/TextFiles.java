package dev.lindley.study.input;

import java.io.IOException;
import java.io.Writer;

/** Holds the type by which a caller supplies the text of a file. */
public final class TextFiles {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private TextFiles() {}
}
