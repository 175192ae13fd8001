package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.study.input.ModelFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the docs show, and holds it to the output that they show. */
class DocsTest {
    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Invocation.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The Spark module runs its own commands. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandPrintsWhatIsShown(Path page, @TempDir Path folder) throws IOException {
        for (ShownCommand command : ShownCommand.in(String.join("", blocks(page, "sh")))) {
            if (!command.arguments().contains("--spark")) {
                assertThat(command.output())
                        .as("the output shown for %s", command.arguments())
                        .isNotEmpty();
                Invocation run = Invocation.run(folder, command.arguments());
                assertThat(run.code()).as("%s%n%s", command, run.err()).isEqualTo(command.exitCode());
                assertThat(run.out() + run.err()).as("%s", command).matches(command::isShownIn);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySnippetGivesWhatIsShown(Path page, @TempDir Path folder) throws Exception {
        List<String> snippets = blocks(page, "java");
        if (!snippets.isEmpty()) {
            Snippets.run(String.join("", snippets), folder);
        }
        for (String model : blocks(page, "yaml")) {
            assertThat(ModelFile.parse(model).model().instability()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkResolves(Path page) throws IOException {
        Pattern.compile("]\\(([^)#]*)(?:#([^)]+))?\\)")
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (link.group(2) != null) {
                        assertThat(anchors(target))
                                .as("the headings of %s", target)
                                .contains(link.group(2));
                    }
                });
    }

    private static List<String> anchors(Path page) {
        try {
            return Files.readAllLines(page).stream()
                    .filter(line -> line.matches("#+ .*"))
                    .map(heading -> heading.toLowerCase(Locale.ROOT)
                            .replaceAll("^#+ |[^\\w -]", "")
                            .replace(' ', '-'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void outputThatIsNotAsShownIsNoticed(@TempDir Path folder) {
        ShownCommand command = ShownCommand.in("./lindley solve q.yaml # exit 2\n#> L  4\n#> W ... 5\n")
                .get(0);
        assertThat(command).isEqualTo(new ShownCommand("solve q.yaml", 2, List.of("L  4", "W ... 5")));
        assertThat(command.isShownIn(" L 4\nLq 3\n W  time  5 exactly")).isTrue();
        assertThat(List.of("L 4.2\nW time 5", "W time 5\nL 4", "L 4")).noneMatch(command::isShownIn);
        assertThatThrownBy(() -> Snippets.run("double third = 1.0 / 3; // about 0.34\n", folder))
                .hasRootCauseInstanceOf(AssertionError.class);
    }
}
