package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.output.Json;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Map<String, String> changes = new LinkedHashMap<>();

    private ModelFile read(String argument, BaseCommand command) {
        Optional<Kendall> kendall = new File(argument).isFile() ? Optional.empty() : Kendall.parse(argument);
        ModelFile file;
        if (kendall.isPresent()) {
            if (arrivalRate == null || serviceRate == null) {
                throw new BadInputException(argument + " needs --arrival-rate and --service-rate");
            }
            file = new ModelFile(kendall.get().withRates(arrivalRate, serviceRate), argument);
        } else {
            boolean notation = !new File(argument).exists()
                    && argument.matches("(?i)[a-z]{1,2}\\d*/[a-z]{1,2}\\d*(/[-\\w.]*)*(?<!yaml|yml|json)");
            Require.that(
                    !notation,
                    "",
                    "'" + argument
                            + "' is neither a file nor Kendall's notation A/S/servers/capacity/population, with M, D or E3 for a law and whole numbers or inf after them");
            file = ModelFile.read(command.reading(Path.of(argument)));
        }
        ModelFile changed = file.with(changes);
        if (command.page != null) {
            command.inputs.put(argument, Json.text(changed.content().tree()));
        }
        return changed;
    }

    /** The two rates, if they are given, must belong to at least one of the models. */
    List<ModelFile> read(List<String> arguments, BaseCommand command) {
        Require.that(
                (arrivalRate == null && serviceRate == null)
                        || arguments.stream().anyMatch(a -> Kendall.parse(a).isPresent()),
                "",
                "--arrival-rate and --service-rate go with Kendall's notation; to change a file's rate, use --set arrivals.rate=2");
        return arguments.stream().map(argument -> read(argument, command)).toList();
    }
}
