package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Text;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a YAML or JSON file that knows where it stands, so that every error can name the field and its line. */
public final class Node implements Serializable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(_\\d{3})*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String source;
    private final String path;
    private final int line;
    private final @Nullable String text;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> fields;

    Node(
            String source,
            String path,
            int line,
            @Nullable String text,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> fields) {
        this.source = source;
        this.path = path;
        this.line = line;
        this.text = text;
        this.items = items;
        this.fields = fields;
    }

    /** Reads a YAML or JSON file. */
    public static Node read(Path file) {
        return Documents.read(file);
    }

    /** Parses YAML or JSON text; {@code source} names it in errors. */
    public static Node parse(String content, String source) {
        return Documents.parse(content, source);
    }

    /** A tree of maps, lists and scalars. */
    static Node of(Object tree, String source, String path) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Node> fields = new LinkedHashMap<>();
            map.forEach((key, value) -> fields.put(key.toString(), of(value, source, join(path, key))));
            return new Node(source, path, 0, null, null, fields);
        }
        if (tree instanceof List<?> list) {
            return new Node(
                    source,
                    path,
                    0,
                    null,
                    IntStream.range(0, list.size())
                            .mapToObj(i -> of(list.get(i), source, join(path, i)))
                            .toList(),
                    null);
        }
        return new Node(source, path, 0, tree.toString(), null, null);
    }

    static String join(String path, Object key) {
        return path.isEmpty() ? key.toString() : path + "." + key;
    }

    /** A key or keyword without regard to case, or to the choice of hyphen, space or underscore. */
    static String fold(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    }

    public boolean isMapping() {
        return fields != null;
    }

    public boolean isList() {
        return items != null;
    }

    public Map<String, Node> fields() {
        if (fields == null) {
            throw error("must be a set of 'key: value' pairs"
                    + (text == null || text.isEmpty() ? "" : ", not '" + shown() + "'"));
        }
        return Collections.unmodifiableMap(fields);
    }

    public List<Node> items() {
        if (items == null) {
            throw error("must be a list, such as [a, b]");
        }
        return Collections.unmodifiableList(items);
    }

    public String text() {
        if (text == null) {
            throw error("must be a single value");
        }
        return text.strip();
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(fields().get(key))
                .or(() -> fields().entrySet().stream()
                        .filter(field -> fold(field.getKey()).equals(fold(key)))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    /** Refuses any key but these, and any that is given twice in different letter case. */
    public Node only(String... keys) {
        Set<String> seen = new HashSet<>();
        fields().forEach((key, value) -> {
            if (Arrays.stream(keys).noneMatch(known -> fold(known).equals(fold(key)))) {
                throw value.error("unknown key; " + Text.suggestion(key, List.of(keys)));
            }
            if (!seen.add(fold(key))) {
                throw value.error("is given twice");
            }
        });
        return this;
    }

    /** One of the words, as it is spelt among them. */
    public String choice(Collection<String> words) {
        return words.stream()
                .filter(word -> fold(word).equals(fold(text())))
                .findFirst()
                .orElseThrow(() -> error("'" + shown() + "' is not known; " + Text.suggestion(text(), words)));
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> words = Stream.of(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return type.getEnumConstants()[words.indexOf(choice(words))];
    }

    /** The same for the value of an option; {@code source} names it in an error. */
    public static <E extends Enum<E>> E choice(String text, String source, Class<E> type) {
        return of(text, source, "").choice(type);
    }

    /** The number that an option's value spells. */
    public static double number(String text, String source) {
        return of(text, source, "").number();
    }

    /** A finite number, which may be written as a fraction such as 1/3. */
    public double number() {
        String[] parts = text().replace('\u2212', '-').split("/", 2);
        double value = 1;
        for (int i = 0; i < parts.length; i++) {
            if (!NUMBER.matcher(parts[i].strip()).matches()) {
                throw error(
                        text().isEmpty()
                                ? "needs a number"
                                : "must be a number, not '" + shown() + "'"
                                        + (text().contains(",")
                                                ? "; write decimals with a point, and no thousands separator"
                                                : ""));
            }
            double part = Double.parseDouble(parts[i].strip().replace("_", ""));
            value = i == 0 ? part : value / part;
        }
        if (!Double.isFinite(value)) {
            throw error("must be a finite number, not " + shown());
        }
        return value;
    }

    public long wholeNumber() {
        double value = number();
        if (value != Math.rint(value) || Math.abs(value) > 0x1p63) {
            throw error("must be a whole number, not " + shown());
        }
        return text().matches("-?\\d{1,19}") ? new BigDecimal(text()).longValue() : (long) value;
    }

    public int count() {
        if (Math.abs(wholeNumber()) > 2_000_000_000) {
            throw error("must be at most 2000000000, not " + shown());
        }
        return (int) wholeNumber();
    }

    public List<Double> numbers() {
        return items().stream().map(Node::number).toList();
    }

    /** Builds something from this node; a complaint about one of its fields gets that field's place in the file. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (BadInputException e) {
            if (e.field().isEmpty()
                    && (e.problem().startsWith(source + ", line ")
                            || e.problem().startsWith(source + ": "))) {
                throw e;
            }
            Node nearest = this;
            for (String key : e.field().split("\\.", -1)) {
                nearest = nearest.child(key).orElse(nearest);
            }
            throw located(source, nearest.line, e.field().isEmpty() ? path : join(path, e.field()), e.problem());
        }
    }

    public BadInputException error(String problem) {
        return located(source, line, path, problem);
    }

    static BadInputException located(String source, int line, String path, String problem) {
        return new BadInputException(
                source + (line > 0 ? ", line " + line : "") + ": " + (path.isEmpty() ? "" : path + ": ") + problem);
    }

    /** The node at a dotted path such as {@code control.0.above}. */
    public Optional<Node> at(String field) {
        Optional<Node> node = Optional.of(this);
        for (String key : field.split("\\.", -1)) {
            node = node.flatMap(parent -> parent.child(key));
        }
        return node;
    }

    /** A copy with a value at a dotted path. Setting a rate removes the mean beside it, and the reverse. */
    public Node with(String field, String value) {
        String[] parts = field.split("\\.", 2);
        String key = parts[0];
        Optional<Node> old = child(key);
        if (old.isEmpty() && (fields == null || parts.length > 1)) {
            throw located(source, 0, join(path, field), "the model has no '" + join(path, key) + "'");
        }
        Node changed = parts.length > 1 ? old.orElseThrow().with(parts[1], value) : of(value, source, join(path, key));
        if (items != null) {
            List<Node> copy = new ArrayList<>(items);
            copy.set(Integer.parseInt(key), changed);
            return new Node(source, path, line, null, copy, null);
        }
        Map<String, Node> copy = new LinkedHashMap<>(fields());
        String rival = parts.length > 1
                ? ""
                : fold(key).equals("rate") ? "mean" : fold(key).equals("mean") ? "rate" : "";
        copy.keySet().removeIf(name -> fold(name).equals(rival));
        copy.put(
                copy.keySet().stream()
                        .filter(name -> fold(name).equals(fold(key)))
                        .findFirst()
                        .orElse(key),
                changed);
        return new Node(source, path, line, null, null, copy);
    }

    /** The content as maps, lists, numbers and strings. */
    public Object tree() {
        if (fields != null) {
            Map<String, Object> map = new LinkedHashMap<>();
            fields.forEach((key, value) -> map.put(key, value.tree()));
            return map;
        }
        return items != null ? items.stream().map(Node::tree).toList() : scalar(text());
    }

    /** A number where the text is one as JSON would write it, else the text. */
    public static Object scalar(String text) {
        return text.matches("-?(0|[1-9]\\d{0,30})(\\.\\d+)?([eE][-+]?\\d{1,3})?") ? new BigDecimal(text) : text;
    }

    private Optional<Node> child(String key) {
        if (items != null) {
            return key.matches("\\d{1,6}") && Integer.parseInt(key) < items.size()
                    ? Optional.of(items.get(Integer.parseInt(key)))
                    : Optional.empty();
        }
        return fields == null ? Optional.empty() : find(key);
    }

    private String shown() {
        return text().length() > 40 ? text().substring(0, 40) + "..." : text();
    }
}
