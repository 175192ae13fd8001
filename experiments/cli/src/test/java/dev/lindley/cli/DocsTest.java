package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Runs what the docs show. A command must exit with 0, or with the code that its comment names. */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("```(sh|java|yaml)\n(.*?)```", Pattern.DOTALL);
    private static final String IMPORTS = Stream.of(
                    "model",
                    "analytic",
                    "analytic.solution",
                    "analytic.estimation",
                    "simulator",
                    "simulator.run",
                    "validation",
                    "study.input",
                    "study.log",
                    "study.fit")
            .map(name -> "import dev.lindley." + name + ".*;")
            .collect(Collectors.joining(
                    "", "", "import java.util.*; import static dev.lindley.validation.QueueAssertions.*;"));

    private static List<Path> list(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(Invocation.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Invocation.ROOT.resolve("README.md")), list("docs", ".md").stream());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandAndSnippetRunsAndEveryLinkResolves(Path page, @TempDir Path folder) throws Exception {
        String text = Files.readString(page);
        StringBuilder java = new StringBuilder();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            switch (block.group(1)) {
                case "java" -> java.append(block.group(2));
                case "yaml" ->
                    assertThat(ModelFile.parse(block.group(2)).model().instability())
                            .isEmpty();
                default ->
                    block.group(2)
                            .replace("\\\n", " ")
                            .lines()
                            .filter(line -> line.startsWith("./lindley ") && !line.contains("--spark"))
                            .forEach(line -> {
                                Invocation s = Invocation.run(
                                        folder,
                                        line.substring("./lindley ".length()).replaceFirst(" #.*", ""));
                                assertThat(s.code())
                                        .as("%s%n%s", line, s.err())
                                        .isEqualTo(
                                                line.matches(".*# exit \\d.*")
                                                        ? Integer.parseInt(line.replaceFirst(".*# exit (\\d).*", "$1"))
                                                        : 0);
                            });
            }
        }
        if (!java.isEmpty()) {
            run(java.toString(), folder);
        }
        Pattern.compile("]\\(([^)#]+)")
                .matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    private static void run(String statements, Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                IMPORTS + "public class Snippet { public static void run() {" + statements + "} }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-encoding",
                                "UTF-8",
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, DocsTest.class.getClassLoader())) {
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        }
    }

    @Test
    void theSchemaAcceptsEveryExampleAndRefusesMistakes() throws IOException {
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Invocation.ROOT.resolve("docs/model.schema.json")));
        YAMLMapper yaml = new YAMLMapper();
        for (Path example : list("examples", ".yaml")) {
            assertThat(schema.validate(yaml.valueToTree(Node.read(example).tree())))
                    .as("%s", example)
                    .isEmpty();
        }
        String clean = Files.readString(Invocation.ROOT.resolve("examples/mm1.yaml"));
        for (String wrong :
                List.of(clean + "servres: 2", clean + "servers: 2.5", clean.replace("mean: 1", "mean: 1, rate: 1"))) {
            assertThat(schema.validate(yaml.readTree(wrong))).isNotEmpty();
        }
    }
}
