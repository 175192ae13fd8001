package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A way down from a node by keys and indices, written with dots: {@code control.0.above}. */
record FieldPath(List<String> steps) {
    /** Each of these says what the other does, so a node holds only one. */
    private static final Map<String, String> RIVALS = Map.of("rate", "mean", "mean", "rate");

    static FieldPath of(String dotted) {
        return new FieldPath(List.of(dotted.split("\\.", -1)));
    }

    String last() {
        return steps.get(steps.size() - 1);
    }

    /** The path to another key of the same parent. */
    FieldPath beside(String key) {
        List<String> other = new ArrayList<>(steps);
        other.set(steps.size() - 1, key);
        return new FieldPath(List.copyOf(other));
    }

    /** Whether setting one of the two would undo setting the other. Both must be {@link #spelledAsIn spelled}. */
    boolean clashesWith(FieldPath other) {
        return equals(other) || (beside("").equals(other.beside("")) && areRivals(last(), other.last()));
    }

    Optional<Node> find(Node root) {
        Optional<Node> node = Optional.of(root);
        for (String step : steps) {
            node = node.flatMap(parent -> child(parent, step));
        }
        return node;
    }

    /** The node at the path, or the last one on the way that exists. */
    Node nearest(Node root) {
        Node node = root;
        for (String step : steps) {
            node = child(node, step).orElse(node);
        }
        return node;
    }

    /**
     * The path with each step spelled as the file has it. Only the last step may be new.
     *
     * @param exact names that stand for nothing but themselves
     */
    FieldPath spelledAsIn(Node root, Set<String> exact) {
        List<String> spelled = new ArrayList<>();
        Node node = root;
        for (String step : steps) {
            Optional<String> key = keyOf(node, step).filter(found -> found.equals(step) || !exact.contains(step));
            boolean canAdd = node.isMapping() && spelled.size() == steps.size() - 1;
            if (key.isEmpty() && !canAdd) {
                throw missing(root, spelled.size());
            }
            spelled.add(key.orElse(step));
            node = key.isPresent() ? childAt(node, key.get()) : node;
        }
        return new FieldPath(List.copyOf(spelled));
    }

    /** A copy of the node with text at this path, which must be {@link #spelledAsIn spelled}. */
    Node set(Node node, String text) {
        String key = steps.get(0);
        boolean arrived = steps.size() == 1;
        Node changed = arrived
                ? Node.of(text, node.position().below(key).onLine(0))
                : new FieldPath(steps.subList(1, steps.size())).set(childAt(node, key), text);
        if (node.isList()) {
            List<Node> items = new ArrayList<>(node.items());
            items.set(Integer.parseInt(key), changed);
            return new Node(node.position(), new Value.Sequence(items));
        }
        Map<String, Node> fields = new LinkedHashMap<>(node.fields());
        fields.keySet().removeIf(other -> arrived && areRivals(key, other));
        fields.put(key, changed);
        return new Node(node.position(), new Value.Mapping(fields));
    }

    @Override
    public String toString() {
        return String.join(".", steps);
    }

    private BadInputException missing(Node root, int step) {
        Position top = root.position().onLine(0);
        String absent = top.below(new FieldPath(steps.subList(0, step + 1))).path();
        return top.below(this).error(BadInputException.Kind.UNKNOWN_NAME, "the model has no '" + absent + "'");
    }

    private static boolean areRivals(String key, String other) {
        return Names.fold(other).equals(RIVALS.get(Names.fold(key)));
    }

    private static Optional<Node> child(Node parent, String step) {
        return keyOf(parent, step).map(key -> childAt(parent, key));
    }

    private static Node childAt(Node parent, String key) {
        return parent.isList() ? parent.items().get(Integer.parseInt(key)) : parent.get(key);
    }

    private static Optional<String> keyOf(Node parent, String step) {
        if (parent.isMapping()) {
            return parent.keyLike(step);
        }
        boolean isIndex = parent.isList()
                && step.matches("\\d{1,6}")
                && Integer.parseInt(step) < parent.items().size();
        return isIndex ? Optional.of(String.valueOf(Integer.parseInt(step))) : Optional.empty();
    }
}
