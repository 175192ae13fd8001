package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import java.io.Serializable;

/**
 * Where a value stands.
 *
 * @param source the file, or whatever else the text came from
 * @param path the keys and indices that lead to it, such as {@code control.0.above}; empty at the top
 * @param line from 1; 0 if it is not known
 */
record Position(String source, String path, int line) implements Serializable {
    static Position topOf(String source) {
        return new Position(source, "", 0);
    }

    /** The position of a key, an index or a dotted path below this one, on the same line. */
    Position below(Object key) {
        return new Position(source, path.isEmpty() ? key.toString() : path + "." + key, line);
    }

    Position onLine(int number) {
        return new Position(source, path, number);
    }

    BadInputException error(String problem) {
        return error(BadInputException.Kind.INVALID, problem);
    }

    BadInputException error(BadInputException.Kind kind, String problem) {
        return new BadInputException(kind, path, problem).at(source, line);
    }

    /** A warning, laid out as an error is. */
    String remark(String text) {
        return source + (line > 0 ? ", line " + line : "") + ": " + (path.isEmpty() ? "" : path + ": ") + text;
    }
}
