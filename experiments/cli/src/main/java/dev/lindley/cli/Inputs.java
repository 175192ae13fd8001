package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Model;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.output.Json;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a command has read. */
final class Inputs {
    private final List<Path> files = new ArrayList<>();
    private final Map<String, ModelFile> shown = new LinkedHashMap<>();
    private final List<Model> models = new ArrayList<>();
    private final Set<String> units = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Notes a file that is read, so that no output replaces it. */
    Path file(Path file) {
        files.add(file);
        return file;
    }

    Path file(String name) {
        try {
            return file(Path.of(name));
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + name + "' cannot be the name of a file");
        }
    }

    /** Notes a file whose content a page should show. */
    void show(String name, ModelFile file) {
        shown.put(name, file);
    }

    /** Builds a file's model, and notes what in the file has no effect. */
    Model model(ModelFile file) {
        Model model = file.model();
        models.add(model);
        warnings.addAll(file.warnings());
        units.add(file.unit().orElse(""));
        return model;
    }

    /** As {@link #model}, for a file that a grid or a table of claims may have to complete. */
    void template(ModelFile file) {
        try {
            model(file);
        } catch (BadInputException incomplete) {
            // Each point that is made from it will say what is wrong with that point.
        }
    }

    /** Notes a part of a file that has no effect. */
    void warn(String warning) {
        warnings.add(warning);
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    List<Model> models() {
        return List.copyOf(models);
    }

    /** The unit of time that all the models name. */
    Optional<String> unit() {
        return units.stream()
                .filter(unit -> units.size() == 1 && !unit.isEmpty())
                .findFirst();
    }

    List<String> warnings() {
        List<String> named = units.stream().filter(unit -> !unit.isEmpty()).toList();
        Stream<String> mixed = Stream.of("the models have different units of time: " + String.join(", ", named))
                .filter(warning -> named.size() > 1);
        return Stream.concat(warnings.stream(), mixed).toList();
    }

    /** The content of each file that is to be shown, by name. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        shown.forEach((name, file) -> texts.put(name, Json.text(file.content().tree())));
        return texts;
    }
}
