package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.io.FileErrors;
import dev.lindley.study.internal.io.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns a file into nodes, within stated limits. */
final class Documents {
    static final int MOST_CHARACTERS = 4_000_000;
    private static final Pattern JSON_START = Pattern.compile("\\s*+(//|/\\*|\\{\\s*+[\"/])");
    private static final int MOST_DEPTH = 32;
    private static final int MOST_NODES = 1_000_000;

    final String source;
    private int nodes;

    private Documents(String source) {
        this.source = source;
    }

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
        Documents reading = new Documents(source);
        if (content.length() > MOST_CHARACTERS) {
            throw reading.error(0, "", "is larger than the limit of " + Text.count(MOST_CHARACTERS) + " characters");
        }
        // Word processors and web pages leave no-break spaces, and old editors an end-of-file mark.
        String clean = content.replace('\u00A0', ' ').replace("\u001A", "").replace("\r\r\n", "\n");
        if (clean.isBlank()) {
            throw reading.error(0, "", "is empty");
        }
        boolean json = JSON_START.matcher(clean).lookingAt();
        return json ? JsonDocument.parse(clean, reading) : YamlDocument.parse(clean, reading);
    }

    /** Called for each node before its content is read. Aliases count each time that they are used. */
    void enter(int line, int depth, int count) {
        if (depth > MOST_DEPTH) {
            throw error(line, "", "is nested deeper than the limit of " + MOST_DEPTH + " levels");
        }
        nodes += count;
        if (nodes > MOST_NODES) {
            throw error(line, "", "holds more than the limit of " + Text.count(MOST_NODES) + " values");
        }
    }

    void put(Map<String, Node> fields, String key, Node value) {
        if (fields.put(key.strip(), value) != null) {
            throw value.error("is given twice");
        }
    }

    BadInputException error(int line, String path, String problem) {
        return Node.located(source, line, path, problem);
    }
}
