package dev.lindley.study.experiment.internal;

import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.VarianceReduction;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A study file, or the study inside a file of results. */
public final class StudyFile {
    public static final int FORMAT = 1;

    private static final String[] KEYS = {
        "format",
        "version",
        "model",
        "vary",
        "with",
        "metrics",
        "customers",
        "horizon",
        "replications",
        "precision",
        "confidence",
        "warmup",
        "rng",
        "variance_reduction",
        "seed"
    };

    private final Path path;
    private final Node content;

    /** The file at this path, which has been read into {@code root}. */
    public StudyFile(Path path, Node root) {
        this.path = path;
        content = root.find("study").orElse(root).only(KEYS);
        if (content.find("format").map(Node::count).orElse(FORMAT) != FORMAT) {
            throw content.get("format").error("this version of Lindley reads format " + FORMAT + " only");
        }
    }

    /** The file that holds the model; empty if the model is inline. */
    public Optional<Path> modelPath() {
        Node model = content.get("model");
        try {
            return model.isMapping() ? Optional.empty() : Optional.of(path.resolveSibling(model.text()));
        } catch (InvalidPathException e) {
            throw model.error("is not the name of a file");
        }
    }

    public Study study() {
        ModelFile model = modelPath()
                .map(ModelFile::read)
                .orElseGet(() -> new ModelFile(content.get("model"), String.valueOf(path.getFileName())));
        return new Study(
                model,
                grid(content.get("vary")),
                content.find("with").map(with -> with.choice(Study.With.class)).orElse(Study.With.EXACT),
                content.find("metrics").map(StudyFile::words).orElse(List.of()),
                content.build(this::plan));
    }

    private static Grid grid(Node vary) {
        List<Grid.Axis> axes = vary.isList()
                ? vary.items().stream()
                        .map(axis -> axis.build(() -> Grid.Axis.parse(axis.text())))
                        .toList()
                : vary.fields().entrySet().stream()
                        .map(axis -> axis.getValue().build(() -> axis(axis.getKey(), axis.getValue())))
                        .toList();
        return vary.build(() -> new Grid(axes));
    }

    private static Grid.Axis axis(String field, Node values) {
        return new Grid.Axis(field.strip(), Ranges.expand(words(values)));
    }

    private Plan plan() {
        Plan usual = Plan.DEFAULT;
        // In format 1, a precision alone has always meant a run without variance reduction.
        VarianceReduction unnamed = content.find("precision").isPresent() ? VarianceReduction.NONE : usual.reduction();
        return new Plan(
                content.find("customers").map(Node::wholeNumber).orElse(usual.customers()),
                content.find("horizon").map(Node::number).orElse(usual.horizon()),
                content.find("replications").map(Node::count).orElse(usual.replications()),
                content.find("precision").map(Node::number).orElse(usual.precision()),
                content.find("confidence").map(Node::number).orElse(usual.confidence()),
                content.find("warmup").map(Node::wholeNumber).orElse(usual.warmup()),
                content.find("rng").map(Node::text).orElse(usual.rng()),
                content.find("variance_reduction")
                        .map(reduction -> reduction.choice(VarianceReduction.class))
                        .orElse(unnamed),
                content.find("seed").map(Node::wholeNumber).orElse(usual.seed()));
    }

    private static List<String> words(Node node) {
        return node.isList()
                ? node.items().stream().map(Node::text).toList()
                : Stream.of(node.text().split(",", -1)).map(String::strip).toList();
    }
}
