package dev.lindley.study.experiment.internal;

import dev.lindley.study.input.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Tells when two dotted paths set the same field of a model file. */
public final class FieldPaths {
    private FieldPaths() {}

    /**
     * Letter case does not matter, except where the file has keys that differ only in it, as classes may. A law's rate and
     * its mean are one field, since setting either removes the other.
     */
    public static boolean same(Node file, String one, String other) {
        return canonical(file, one).equals(canonical(file, other));
    }

    private static List<String> canonical(Node file, String path) {
        List<String> keys = new ArrayList<>();
        for (String key : path.split("\\.", -1)) {
            Optional<Node> parent = keys.isEmpty() ? Optional.of(file) : file.at(String.join(".", keys));
            keys.add(parent.filter(Node::isMapping)
                    .flatMap(mapping -> spelling(mapping, key))
                    .orElse(fold(key)));
        }
        int last = keys.size() - 1;
        if (Set.of("mean", "rate").contains(fold(keys.get(last)))) {
            keys.set(last, "rate");
        }
        return keys;
    }

    private static Optional<String> spelling(Node mapping, String key) {
        Set<String> keys = mapping.fields().keySet();
        return keys.contains(key)
                ? Optional.of(key)
                : keys.stream().filter(own -> fold(own).equals(fold(key))).findFirst();
    }

    private static String fold(String key) {
        return key.strip().toLowerCase(Locale.ROOT).replaceAll("[- ]", "_");
    }
}
