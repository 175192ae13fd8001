package dev.lindley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles and runs the Java of a page. A variable that a comment says is {@code about 2.7} must round to that. */
final class Snippets {
    private static final Pattern SHOWN_VALUE =
            Pattern.compile("^\\w+ (\\w+) = .*; // about (\\d+(?:\\.\\d+)?).*$", Pattern.MULTILINE);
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
            .collect(Collectors.joining());
    private static final String PROGRAM = """
            %s
            import java.util.*;
            import static dev.lindley.validation.QueueAssertions.*;

            public class Snippet {
                public static void run() {
                    %s
                }

                static void shown(Interval actual, String shown) {
                    shown(actual.value(), shown);
                }

                static void shown(double actual, String shown) {
                    var digits = new java.math.BigDecimal(shown);
                    if (!(Math.abs(actual - digits.doubleValue()) <= digits.ulp().doubleValue() / 2)) {
                        throw new AssertionError("the docs show " + shown + " for " + actual);
                    }
                }
            }
            """;

    private Snippets() {}

    static void run(String statements, Path folder) throws IOException, ReflectiveOperationException {
        String checked = SHOWN_VALUE.matcher(statements).replaceAll("$0\nshown($1, \"$2\");");
        Path source = Files.writeString(folder.resolve("Snippet.java"), PROGRAM.formatted(IMPORTS, checked));
        String[] arguments = {
            "-encoding", "UTF-8", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Snippets.class.getClassLoader())) {
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        }
    }
}
