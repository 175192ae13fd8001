package dev.lindley.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.BatchVisitor;
import dev.lindley.model.internal.LawVisitor;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules that make a forgotten case break the build, held against the main sources. */
class ClosedByDefaultTest {
    @Test
    void noCodeAsksForTheClassOfALawAProcessOrABatch() {
        List<String> offences = new ArrayList<>();
        for (JavaClass type : ArchitectureTest.CLASSES) {
            type.getInstanceofChecks().stream()
                    .filter(check -> needsVisitor(check.getRawType()))
                    .forEach(check -> offences.add(check.getSourceCodeLocation().toString()));
            // A record names its own class in its generated methods.
            type.getReferencedClassObjects().stream()
                    .filter(literal -> needsVisitor(literal.getRawType())
                            && !literal.getRawType().equals(type))
                    .forEach(literal ->
                            offences.add(literal.getSourceCodeLocation().toString()));
        }
        assertThat(offences).isEmpty();
    }

    /** An overflow is no process that could be drawn, but stations; asking for it guesses nothing about the others. */
    private static boolean needsVisitor(JavaClass type) {
        return Stream.of(Law.class, Arrivals.class, Batch.class).anyMatch(type::isAssignableTo)
                && !type.isEquivalentTo(Overflow.class);
    }

    @Test
    void everyVisitorHasACaseForEachKindAndNoDefault() {
        Map.of(LawVisitor.class, Law.class, ArrivalsVisitor.class, Arrivals.class, BatchVisitor.class, Batch.class)
                .forEach((visitor, family) -> {
                    assertThat(Stream.of(visitor.getMethods()).<Class<?>>map(method -> method.getParameterTypes()[0]))
                            .containsExactlyInAnyOrder(family.getPermittedSubclasses());
                    assertThat(visitor.getMethods()).noneMatch(Method::isDefault);
                });
    }

    @Test
    void everyRefusalHasItsKind() {
        noClasses()
                .should()
                .callConstructor(NoAnswerException.class, String.class)
                .check(ArchitectureTest.CLASSES);
    }

    @Test
    void noCodeSearchesAMessageOrTheNameOfAMetric() throws IOException {
        String searches = "\\)*\\s*\\.(startsWith|endsWith|contains|matches)\\(";
        assertThat(sourcesWith("(getMessage|problem|\\.name)\\(\\)" + searches, ""))
                .isEmpty();
    }

    @Test
    void onlyTheCommandLineNamesFlags() throws IOException {
        assertThat(sourcesWith("\"[^\"\\n]*(?<![-\\w])--[a-z]{2}[^\"\\n]*\"", "experiments/(cli|spark|benchmarks)/.*"))
                .isEmpty();
    }

    private static List<String> sourcesWith(String offence, String exempt) throws IOException {
        Pattern pattern = Pattern.compile(offence);
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Invocation.ROOT)) {
            for (Path file : files.toList()) {
                String name = Invocation.ROOT.relativize(file).toString().replace('\\', '/');
                if (name.matches("(experiments/)?\\w+/src/main/java/.*\\.java") && !name.matches(exempt)) {
                    pattern.matcher(Files.readString(file))
                            .results()
                            .forEach(match -> found.add(name + ": " + match.group()));
                }
            }
        }
        return found;
    }
}
