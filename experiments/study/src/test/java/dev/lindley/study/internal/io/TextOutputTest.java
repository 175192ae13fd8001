package dev.lindley.study.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class TextOutputTest {
    @TempDir
    Path folder;

    private Path old() throws IOException {
        return Files.writeString(folder.resolve("file"), "old");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
    void aReplacedFileKeepsItsModeAndIsPrivateOnTheWay(String mode) throws IOException {
        Path file = Files.setPosixFilePermissions(old(), PosixFilePermissions.fromString(mode));
        TextOutput.write(file, out -> {
            Path temporary = files().stream()
                    .filter(other -> !other.equals(file))
                    .findFirst()
                    .orElseThrow();
            assertThat(mode(temporary)).isEqualTo("rw-------");
            out.write("new");
        });
        assertThat(file).hasContent("new");
        assertThat(mode(file)).isEqualTo(mode);
        assertThat(files()).containsExactly(file);
    }

    @Test
    void hardAndSymbolicLinksStayLinks() throws IOException {
        Path file = old();
        Path hard = Files.createLink(folder.resolve("hard"), file);
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic"), Path.of("file"));
        TextOutput.write(symbolic, out -> out.write("n"));
        assertThat(hard).hasContent("n");
        assertThat(symbolic).isSymbolicLink();
    }

    @Test
    void aLinkToNothingGetsItsTarget() throws IOException {
        TextOutput.write(Files.createSymbolicLink(folder.resolve("link"), Path.of("later")), out -> out.write("new"));
        assertThat(folder.resolve("later")).hasContent("new");
    }

    @Test
    void aFailureLeavesTheOldContentAndNothingElse() throws IOException {
        Path file = old();
        assertThatThrownBy(() -> TextOutput.write(file, out -> {
                    out.write("half");
                    throw new IOException("the disk is full");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("cannot write " + file + ": the disk is full");
        assertThat(file).hasContent("old");
        assertThat(files()).containsExactly(file);
    }

    @Test
    void theLongestNameCanBeWritten() {
        Path file = folder.resolve("n".repeat(255));
        TextOutput.write(file, out -> out.write("new"));
        assertThat(file).hasContent("new");
    }

    @Test
    void whatCannotBeWrittenIsKnownBeforehand() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> TextOutput.requireWritable(loop)).hasMessageEndingWith("its links form a loop");
        assertThatThrownBy(() -> TextOutput.requireWritable(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> TextOutput.requireWritable(folder.resolve("a/b")))
                .hasMessageEndingWith("its folder does not exist");
    }
}
