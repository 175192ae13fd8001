package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.internal.FieldPaths;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a MODEL argument becomes a model: a file, or Kendall's notation with two rates. */
final class ModelOptions {
    static final String DESCRIPTION = "A YAML or JSON file, or Kendall's notation such as M/M/3 or M/M/1//5.";

    @Option(names = "--arrival-rate", paramLabel = "RATE", description = "The arrival rate, for Kendall's notation.")
    @Nullable
    Double arrivalRate;

    @Option(
            names = "--service-rate",
            paramLabel = "RATE",
            description = "The rate of one server, for Kendall's notation.")
    @Nullable
    Double serviceRate;

    @Option(
            names = "--set",
            paramLabel = "FIELD=VALUE",
            description = "Change a field of the model, such as servers=4 or service.mean=2.")
    List<String> changes = new ArrayList<>();

    ModelFile read(String argument, Inputs inputs, GivenOptions given) {
        return read(List.of(argument), inputs, given).get(0);
    }

    /** The two rates, if they are given, must belong to at least one of the models. */
    List<ModelFile> read(List<String> arguments, Inputs inputs, GivenOptions given) {
        Require.that(
                (arrivalRate == null && serviceRate == null)
                        || arguments.stream().anyMatch(a -> notation(a).isPresent()),
                "",
                "--arrival-rate and --service-rate go with Kendall's notation; to change a file's rate, use --set arrivals.rate=2");
        List<ModelFile> files = new ArrayList<>();
        for (String argument : arguments) {
            ModelFile file = notation(argument)
                    .map(kendall -> withRates(kendall, argument))
                    .orElseGet(() -> file(argument, inputs));
            ModelFile changed = changes.isEmpty() ? file : file.with(changesTo(file, given));
            inputs.show(argument, changed);
            files.add(changed);
        }
        return files;
    }

    /** Warns of each change that a grid replaces. */
    void warnOfVaried(Study study, GivenOptions given) {
        for (String change : changes) {
            if (study.grid().axes().stream()
                    .anyMatch(axis -> FieldPaths.same(study.model().content(), axis.field(), field(change)))) {
                given.warn("--set " + change + " has no effect: --vary sets the same field");
            } else if (isMoved(field(change), study)) {
                given.warn("--set " + change
                        + " does not hold at every point: a capacity that equals the servers moves with them; to hold it, --vary "
                        + change);
            }
        }
    }

    private static boolean isMoved(String field, Study study) {
        Optional<Object> set = study.model().content().at(field).map(Node::tree);
        return IntStream.of(0, study.grid().size() - 1)
                .mapToObj(index -> study.model().with(study.grid().point(index)))
                .anyMatch(point -> set.isPresent()
                        && point.content()
                                .at(field)
                                .map(Node::tree)
                                .filter(value -> !set.get().equals(value))
                                .isPresent());
    }

    /** A file of that name goes first. */
    private static Optional<Kendall> notation(String argument) {
        return new File(argument).isFile() ? Optional.empty() : Kendall.parse(argument);
    }

    private ModelFile withRates(Kendall kendall, String argument) {
        if (arrivalRate == null || serviceRate == null) {
            throw new BadInputException(argument + " needs --arrival-rate and --service-rate");
        }
        return new ModelFile(kendall.withRates(arrivalRate, serviceRate), argument);
    }

    private static ModelFile file(String argument, Inputs inputs) {
        boolean misspeltNotation = !new File(argument).exists()
                && argument.matches("(?i)[a-z]{1,2}\\d*/[a-z]{1,2}\\d*(/[-\\w.]*)*(?<!yaml|yml|json)");
        Require.that(
                !misspeltNotation,
                "",
                "'" + argument
                        + "' is neither a file nor Kendall's notation A/S/servers/capacity/population, with M, D or E3 for a law and whole numbers or inf after them");
        return ModelFile.read(inputs.file(argument));
    }

    /** Of two changes to one field, the later stands. */
    private Map<String, String> changesTo(ModelFile file, GivenOptions given) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String change : changes) {
            String field = field(change);
            for (String earlier : List.copyOf(values.keySet())) {
                if (FieldPaths.same(file.content(), earlier, field)) {
                    String replaced = earlier + "=" + values.remove(earlier);
                    if (!replaced.equals(change)) {
                        given.warn("--set " + replaced + " has no effect: " + change + " sets the same field");
                    }
                }
            }
            values.put(field, change.substring(field.length() + 1));
        }
        return values;
    }

    private static String field(String change) {
        Require.that(
                change.indexOf('=') > 0, "--set", "'" + change + "' is not of the form FIELD=VALUE, such as servers=4");
        return change.substring(0, change.indexOf('='));
    }
}
