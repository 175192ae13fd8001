package dev.lindley.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.lindley");

    @Test
    void theSimulatorAndTheSolversNeverSeeEachOther() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("dev.lindley.model..")
                .layer("simulator")
                .definedBy("dev.lindley.simulator..")
                .layer("analytic")
                .definedBy("dev.lindley.analytic..")
                .layer("validation")
                .definedBy("dev.lindley.validation..")
                .layer("study")
                .definedBy("dev.lindley.study..")
                .layer("cli")
                .definedBy("dev.lindley.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("simulator")
                .mayOnlyAccessLayers("model")
                .whereLayer("analytic")
                .mayOnlyAccessLayers("model")
                .whereLayer("validation")
                .mayOnlyAccessLayers("model", "simulator", "analytic")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    /** A package and the {@code internal} package directly under it are two halves of one. */
    @Test
    void packagesHaveNoCycles() {
        SliceAssignment packages = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return SliceIdentifier.of(type.getPackageName().replaceFirst("\\.internal$", ""));
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(packages).should().beFreeOfCycles().check(CLASSES);
    }

    /** Whatever is public there must be kept for ever, so nothing gets onto the list by accident. */
    @Test
    void outsideInternalPackagesOnlyTheListedTypesArePublic() throws IOException {
        List<String> listed = Files.readAllLines(Invocation.ROOT.resolve(".ci/api/types.txt"));
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getName)
                        .filter(name -> !name.contains(".internal.")))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void theSolversDrawNoRandomNumber() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.lindley.analytic..", "dev.lindley.model..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(?!dev\\.lindley).*(Random|\\.rng\\.|umontreal).*")
                .check(CLASSES);
    }
}
