package dev.lindley.model;

import dev.lindley.model.internal.Setting;

/** Input that describes nothing valid. The message gives the cause, and the fix where there is one. */
public final class BadInputException extends IllegalArgumentException {
    /** What is wrong. Programs branch on this; the message is for people, and may change. */
    public enum Kind {
        /** A key, a metric or another name that means nothing here, whatever the values are. */
        UNKNOWN_NAME,
        /** Anything else: a value that is missing, malformed, out of range or at odds with another. */
        INVALID
    }

    private final Kind kind;
    private final String field;
    private final String problem;
    /** The file and the line; empty until a reader has said where the input stands. */
    private final String place;
    /** The field and the problem, as the message has them. */
    private final String complaint;

    /** A problem with one field, named as in a model file. */
    public BadInputException(Kind kind, String field, String problem) {
        this(kind, field, problem, "", field.isEmpty() ? problem : field + ": " + problem);
    }

    public BadInputException(String field, String problem) {
        this(Kind.INVALID, field, problem);
    }

    public BadInputException(String problem) {
        this("", problem);
    }

    /** A problem with a setting. It names an internal type, so it is not API. */
    public BadInputException(Setting setting, String problem) {
        this(Kind.INVALID, setting.field(), problem, "", setting + ": " + problem);
    }

    private BadInputException(Kind kind, String field, String problem, String place, String complaint) {
        super(place.isEmpty() ? complaint : place + ": " + complaint);
        this.kind = kind;
        this.field = field;
        this.problem = problem;
        this.place = place;
        this.complaint = complaint;
    }

    public Kind kind() {
        return kind;
    }

    /** The path of the field at fault, such as {@code control.0.below}; empty if no one field is. */
    public String field() {
        return field;
    }

    public String problem() {
        return problem;
    }

    /** Where the input stands, such as {@code queue.yaml, line 3}; empty if it came from no file. */
    public String place() {
        return place;
    }

    /** The same complaint, placed in a file. The line counts from 1, and is 0 if it is not known. */
    public BadInputException at(String file, long line) {
        return new BadInputException(kind, field, problem, line > 0 ? file + ", line " + line : file, complaint);
    }
}
