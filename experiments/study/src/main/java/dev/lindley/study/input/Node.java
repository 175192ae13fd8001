package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A part of a YAML or JSON file that knows where it stands, so that every error can name the field and its line.
 *
 * <p>A key is found by its exact spelling, or else in any letter case and with a hyphen, a space or an underscore for
 * one another. A spelling that could be either of two keys is refused.
 */
public final class Node implements Serializable {
    private final Position position;
    private final Value value;

    Node(Position position, Value value) {
        this.position = position;
        this.value = value;
    }

    /** Reads a YAML or JSON file. */
    public static Node read(Path file) {
        return DocumentReader.read(file);
    }

    /** Parses YAML or JSON text; {@code source} names it in errors. */
    public static Node parse(String content, String source) {
        return DocumentReader.parse(content, source);
    }

    /** A tree of maps and scalars. */
    static Node of(Object tree, Position position) {
        if (!(tree instanceof Map<?, ?> map)) {
            return new Node(position, new Value.Scalar(tree.toString()));
        }
        Map<String, Node> fields = new LinkedHashMap<>();
        map.forEach((key, branch) -> fields.put(key.toString(), of(branch, position.below(key))));
        return new Node(position, new Value.Mapping(fields));
    }

    public boolean isMapping() {
        return value instanceof Value.Mapping;
    }

    public boolean isList() {
        return value instanceof Value.Sequence;
    }

    public Map<String, Node> fields() {
        if (value instanceof Value.Mapping mapping) {
            return mapping.fields();
        }
        String found = isList() || text().isEmpty() ? "" : ", not '" + Numerals.shown(text()) + "'";
        throw error("must be a set of 'key: value' pairs" + found);
    }

    public List<Node> items() {
        if (value instanceof Value.Sequence sequence) {
            return sequence.items();
        }
        throw error("must be a list, such as [a, b]");
    }

    public String text() {
        if (value instanceof Value.Scalar scalar) {
            return scalar.text();
        }
        throw error("must be a single value");
    }

    public Optional<Node> find(String key) {
        return keyLike(key).map(fields()::get);
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    /** Refuses any key but these, and any that is given twice in different letter case. */
    public Node only(String... keys) {
        List<String> known = List.of(keys);
        Set<String> seen = new HashSet<>();
        fields().forEach((key, field) -> {
            if (Names.alike(key, known).isEmpty()) {
                throw field.position.error(
                        BadInputException.Kind.UNKNOWN_NAME, "unknown key; " + Text.suggestion(key, known));
            }
            if (!seen.add(Names.fold(key))) {
                throw field.error("is given twice");
            }
        });
        return this;
    }

    /** One of the words, as it is spelt among them. */
    public String choice(Collection<String> words) {
        return build(() -> Names.match(text(), words))
                .orElseThrow(() ->
                        error("'" + Numerals.shown(text()) + "' is not known; " + Text.suggestion(text(), words)));
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> words =
                Stream.of(type.getEnumConstants()).map(Names::keyword).toList();
        return type.getEnumConstants()[words.indexOf(choice(words))];
    }

    /** The same for the value of an option; {@code source} names it in an error. */
    public static <E extends Enum<E>> E choice(String text, String source, Class<E> type) {
        return of(text, Position.topOf(source)).choice(type);
    }

    /** The number that an option's value spells. */
    public static double number(String text, String source) {
        return of(text, Position.topOf(source)).number();
    }

    /** A finite number, which may be written as a fraction such as 1/3. */
    public double number() {
        return build(() -> Numerals.finite(text()));
    }

    public long wholeNumber() {
        return build(() -> Numerals.whole(text()));
    }

    public int count() {
        return build(() -> Numerals.count(text()));
    }

    public List<Double> numbers() {
        return items().stream().map(Node::number).toList();
    }

    /** Builds something from this node; a complaint about one of its fields gets that field's place in the file. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (BadInputException e) {
            throw e.place().isEmpty() ? positionOf(e.field()).error(e.kind(), e.problem()) : e;
        }
    }

    public BadInputException error(String problem) {
        return position.error(problem);
    }

    /** The node at a dotted path such as {@code control.0.above}. */
    public Optional<Node> at(String field) {
        return FieldPath.of(field).find(this);
    }

    /** A copy with a value at a dotted path. Setting a rate removes the mean beside it, and the reverse. */
    public Node with(String field, String value) {
        return FieldPath.of(field).spelledAsIn(this, Set.of()).set(this, value);
    }

    /** The content as maps, lists, numbers and strings. */
    public Object tree() {
        if (isMapping()) {
            Map<String, Object> map = new LinkedHashMap<>();
            fields().forEach((key, field) -> map.put(key, field.tree()));
            return map;
        }
        return isList() ? items().stream().map(Node::tree).toList() : scalar(text());
    }

    /** A number where the text is one as JSON would write it, else the text. */
    public static Object scalar(String text) {
        return Numerals.isJsonNumber(text) ? new BigDecimal(text) : text;
    }

    Position position() {
        return position;
    }

    /** A warning about this node. */
    String remark(String text) {
        return position.remark(text);
    }

    /** The key of this mapping that a spelling means. */
    Optional<String> keyLike(String spelling) {
        return build(() -> Names.match(spelling, fields().keySet()));
    }

    private Position positionOf(String field) {
        return field.isEmpty()
                ? position
                : position.below(field)
                        .onLine(FieldPath.of(field).nearest(this).position.line());
    }
}
