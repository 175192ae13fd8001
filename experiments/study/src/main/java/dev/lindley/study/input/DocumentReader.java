package dev.lindley.study.input;

import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.io.FileErrors;
import dev.lindley.study.internal.io.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Turns a file into nodes, as JSON if it begins like JSON, and else as YAML. */
final class DocumentReader {
    static final int MOST_CHARACTERS = 4_000_000;
    private static final Pattern JSON_START = Pattern.compile("\\s*+(//|/\\*|\\{\\s*+[\"/])");

    private DocumentReader() {}

    static Node read(Path file) {
        try (Reader in = TextInput.open(file)) {
            StringBuilder content = new StringBuilder();
            char[] buffer = new char[8192];
            for (int count = in.read(buffer);
                    count >= 0 && content.length() <= MOST_CHARACTERS;
                    count = in.read(buffer)) {
                content.append(buffer, 0, count);
            }
            return parse(content.toString(), file.toString());
        } catch (IOException e) {
            throw FileErrors.failure("read", file, e);
        }
    }

    static Node parse(String content, String source) {
        Position top = Position.topOf(source);
        if (content.length() > MOST_CHARACTERS) {
            throw top.error("is larger than the limit of " + Text.count(MOST_CHARACTERS) + " characters");
        }
        // Word processors and web pages leave no-break spaces, and old editors an end-of-file mark.
        String clean = content.replace('\u00A0', ' ').replace("\u001A", "").replace("\r\r\n", "\n");
        if (clean.isBlank()) {
            throw top.error("is empty");
        }
        return JSON_START.matcher(clean).lookingAt() ? JsonDocument.parse(clean, top) : YamlDocument.parse(clean, top);
    }
}
