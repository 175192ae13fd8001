package dev.lindley.study.log;

import dev.lindley.study.internal.io.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.BiPredicate;

/** The lines of a text file whose cells have no quotes. */
final class TextLines {
    private static final int HEAD_CHARACTERS = 1 << 15;

    private TextLines() {}

    /** The text at the top of the file. Its last line may be cut short. */
    static String head(Path file) throws IOException {
        try (Reader text = TextInput.open(file)) {
            char[] head = new char[HEAD_CHARACTERS];
            return new String(head, 0, Math.max(0, text.read(head)));
        }
    }

    /** Visits the lines, with their numbers from 1, for as long as the visitor returns true. */
    static void scan(Path file, BiPredicate<Long, String> visitor) throws IOException {
        try (BufferedReader text = new BufferedReader(TextInput.open(file))) {
            long number = 1;
            String line = text.readLine();
            while (line != null && visitor.test(number++, line)) {
                line = text.readLine();
            }
        }
    }
}
