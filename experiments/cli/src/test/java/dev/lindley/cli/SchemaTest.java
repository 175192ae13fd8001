package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.lindley.model.BadInputException;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The JSON Schema accepts every file that the reader opens, and refuses the others as far as a schema can tell. */
class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("lindley.root"));
    private static final JsonMapper JSON = new JsonMapper();

    /** The rules that only the reader holds a file to, each with the words of its complaints. */
    private enum BeyondSchema {
        SUMS("must sum to|sum to .* more than 1"),
        LENGTHS("must be as many as|must be a \\d+ by \\d+ matrix"),
        MARKOV_CHAINS("column \\d+ must be|never ends|reachable from every other|no positive rate|must take time"),
        ORDER_OF_TWO_VALUES(
                "at least the number of servers|must be above min|between min and max|a millionth of the mean"
                        + "|must not exceed above|must exceed that of|can never be passed|refuses nobody"),
        NAMES_GIVEN_ELSEWHERE(
                "no such station|has no metric|a cost cannot have a price|a number for each class|could be|is given twice"),
        FLOW_THROUGH_A_NETWORK(
                "ever reaches it|arrive anywhere|can never (leave|return)|has no service for them|cannot lose customers"
                        + "|is closed and has no arrivals|would enter at the first station|give the arrivals under 'classes'"),
        FEATURES_THAT_EXCLUDE_EACH_OTHER(
                "cannot go with|do not apply|needs arrivals (at the same station|that describe)");

        private final Pattern words;

        BeyondSchema(String words) {
            this.words = Pattern.compile(words);
        }

        static boolean explains(BadInputException complaint) {
            return Stream.of(values())
                    .anyMatch(rule -> rule.words.matcher(complaint.problem()).find());
        }
    }

    private static Schema schema;
    private static List<Object> files;

    @BeforeAll
    static void load() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(ROOT.resolve("docs/model.schema.json")));
        try (Stream<Path> examples = Files.list(ROOT.resolve("examples"));
                Stream<Path> everyKey = Files.list(ROOT.resolve("experiments/cli/src/test/resources/schema"))) {
            List<Path> own = everyKey.sorted().toList();
            // The files with every key are few and large, so they are drawn more often.
            files = Stream.of(examples.sorted().toList(), own, own, own, own)
                    .flatMap(List::stream)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .map(file -> Node.read(file).tree())
                    .toList();
        }
    }

    private static boolean schemaAccepts(String json) {
        return schema.validate(JSON.readTree(json), OutputFormat.BOOLEAN);
    }

    private static Optional<BadInputException> complaint(String json) {
        try {
            ModelFile.parse(json).model();
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e);
        }
    }

    /** A schema can check the spelling and the sign of "1/3", but cannot work out its size. */
    private static boolean isRangeOfText(BadInputException complaint, String json) {
        return Pattern.compile("\"[^\"]*[1-9][^\"]*\"")
                        .matcher(valueAt(complaint.field(), json))
                        .find()
                && Pattern.compile(
                                "must be (between|above|at most|a whole number).* (not|is) [0.]*[1-9]|not -1/-2|reads format")
                        .matcher(complaint.problem())
                        .find();
    }

    /** Keys may be written in any case, but names that differ only in case are different names. */
    private static String valueAt(String field, String json) {
        String pointer = "/" + field.replace('.', '/');
        var asWritten = JSON.readTree(json).at(pointer);
        return asWritten.isMissingNode()
                ? JSON.readTree(json.toLowerCase(Locale.ROOT))
                        .at(pointer.toLowerCase(Locale.ROOT))
                        .toString()
                : asWritten.toString();
    }

    @Test
    void bothAcceptEveryExampleAndEveryKey() {
        assertThat(files.stream().map(JSON::writeValueAsString))
                .allMatch(json -> complaint(json).isEmpty() && schemaAccepts(json));
    }

    @Test
    void bothKnowTheSameTypes() {
        String every = JSON.writeValueAsString(files);
        for (String key : List.of("arrivals", "batch")) {
            String json = "{\"service\": {\"type\": \"exponential\", \"mean\": 1}, \"" + key + "\": {}}";
            String types = complaint(json).orElseThrow().problem().replaceFirst(".*choose from ", "");
            assertThat(types.split(", ", -1))
                    .hasSizeGreaterThan(2)
                    .allMatch(type -> every.contains("\"type\":\"" + type + "\""));
        }
    }

    @Test
    void bothGiveTheSameAnswerOnChangedFiles() {
        assertSameAnswers(1, 1000);
    }

    @Test
    @Tag("slow")
    void bothGiveTheSameAnswerOnManyMore() {
        assertSameAnswers(2, 7000);
    }

    private static void assertSameAnswers(long seed, int mutants) {
        ModelMutator mutator = new ModelMutator(files, seed);
        List<String> differences = new ArrayList<>();
        int opened = 0;
        for (int i = 0; i < mutants; i++) {
            String json = JSON.writeValueAsString(mutator.next());
            Optional<BadInputException> complaint = complaint(json);
            opened += complaint.isEmpty() ? 1 : 0;
            boolean exempt = complaint
                    .filter(e -> BeyondSchema.explains(e) || isRangeOfText(e, json))
                    .isPresent();
            if (!exempt && schemaAccepts(json) != complaint.isEmpty()) {
                differences.add(complaint.map(Throwable::getMessage).orElse("the reader opens it") + ": " + json);
            }
        }
        assertThat(differences).isEmpty();
        assertThat(opened).isBetween(mutants / 5, mutants * 4 / 5);
    }
}
