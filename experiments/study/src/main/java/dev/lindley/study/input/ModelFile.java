package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Law;
import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.study.internal.io.TextOutput;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A model as it was written, so that its fields can be changed by name before it is built. */
public record ModelFile(Node content, String label) implements Serializable {
    /** Reads a YAML or JSON file. */
    public static ModelFile read(Path file) {
        return new ModelFile(Node.read(file), String.valueOf(file.getFileName()));
    }

    public static ModelFile parse(String yaml) {
        return new ModelFile(Node.parse(yaml, "model"), "model");
    }

    /** Writes a station with one class and independent gaps, as {@code fit} makes them, as YAML. */
    public static void write(Station station, Path file) {
        TextOutput.write(file, out -> out.write(ModelWriter.yaml(station)));
    }

    /** Such a station as the maps and lists of its file. */
    public static Map<String, Object> tree(Station station) {
        return ModelWriter.tree(station);
    }

    /** A law as the map of its file. */
    public static Map<String, Object> tree(Law law) {
        return ModelWriter.law(law);
    }

    /** Throws {@link BadInputException}, with the field and its line, if the file describes no valid model. */
    public Model model() {
        return ModelReader.model(content);
    }

    /** The model's own name, or else the file's. */
    public String title() {
        return content.find("name")
                .map(Node::text)
                .filter(name -> !name.isEmpty())
                .orElse(label);
    }

    /**
     * A copy with fields set, by paths such as {@code control.0.above}. A loss system stays one: where the capacity equals
     * the servers, it follows them unless it is set too.
     */
    public ModelFile with(Map<String, String> values) {
        Node changed = content;
        for (var value : values.entrySet()) {
            String capacity = value.getKey().replaceFirst("(?i)(^|\\.)servers$", "$1capacity");
            boolean lossSystem = !values.containsKey(capacity)
                    && content.at(capacity)
                            .map(Node::text)
                            .equals(Optional.of(
                                    content.at(value.getKey()).map(Node::text).orElse("1")));
            changed = changed.with(value.getKey(), value.getValue());
            changed = lossSystem ? changed.with(capacity, value.getValue()) : changed;
        }
        return new ModelFile(changed, label);
    }
}
