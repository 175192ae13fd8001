package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Law;
import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.study.internal.io.TextOutput;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A model as it was written, so that its fields can be changed by name before it is built. */
public record ModelFile(Node content, String label) implements Serializable {
    /** Reads a YAML or JSON file. */
    public static ModelFile read(Path file) {
        return new ModelFile(Node.read(file), String.valueOf(file.getFileName()));
    }

    public static ModelFile parse(String yaml) {
        return new ModelFile(Node.parse(yaml, "model"), "model");
    }

    /** Writes a station as YAML. */
    public static void write(Station station, Path file) {
        write(station, "", List.of(), file);
    }

    /** The same, with a unit of time unless that is empty, and with each comment on a line at the top. */
    public static void write(Station station, String unit, List<String> comments, Path file) {
        TextOutput.write(file, out -> out.write(ModelWriter.yaml(station, unit, comments)));
    }

    /** A station as the maps and lists of its file. */
    public static Map<String, Object> tree(Station station) {
        return ModelWriter.tree(station, "");
    }

    /** A law as the map of its file. */
    public static Map<String, Object> tree(Law law) {
        return LawWriter.tree(law);
    }

    /** Throws {@link BadInputException}, with the field and its line, if the file describes no valid model. */
    public Model model() {
        return ModelReader.model(content, warning -> {});
    }

    /**
     * The parts of the file that have no effect on its model, each with its line, its field and what to write instead.
     *
     * @throws BadInputException if the file describes no valid model
     */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        ModelReader.model(content, warnings::add);
        return List.copyOf(warnings);
    }

    /** The unit of the model's times, if the file names one. It is a label, and changes no number. */
    public Optional<String> unit() {
        return ModelReader.unit(content);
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
        return new ModelFile(FieldChanges.apply(content, values), label);
    }
}
