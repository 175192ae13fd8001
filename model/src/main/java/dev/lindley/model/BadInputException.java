package dev.lindley.model;

/** Input that describes nothing valid. The message gives the cause, and the fix where there is one. */
public final class BadInputException extends IllegalArgumentException {
    private final String field;
    private final String problem;

    /** A problem with one field, named as in a model file. */
    public BadInputException(String field, String problem) {
        super(field.isEmpty() ? problem : field + ": " + problem);
        this.field = field;
        this.problem = problem;
    }

    public BadInputException(String problem) {
        this("", problem);
    }

    /** The path of the field at fault, such as {@code control.0.below}; empty if no one field is. */
    public String field() {
        return field;
    }

    public String problem() {
        return problem;
    }
}
