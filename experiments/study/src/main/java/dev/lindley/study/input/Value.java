package dev.lindley.study.input;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@link Node} holds. */
sealed interface Value extends Serializable {
    /** Text, whether it spells a number or not; that is for its reader to say. */
    record Scalar(String text) implements Value {
        public Scalar {
            text = text.strip();
        }
    }

    record Sequence(List<Node> items) implements Value {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** Keys in the order of the file. */
    record Mapping(Map<String, Node> fields) implements Value {
        public Mapping {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }

        /** Adds a field to those read so far, unless its key is taken. */
        static void add(Map<String, Node> fields, String key, Node field) {
            if (fields.put(key.strip(), field) != null) {
                throw field.error("is given twice");
            }
        }
    }
}
