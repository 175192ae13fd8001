package dev.lindley.cli;

import dev.lindley.model.internal.Require;
import dev.lindley.study.internal.io.Destination;
import dev.lindley.study.internal.io.FileErrors;
import dev.lindley.study.internal.io.TextOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that a command will write. They are checked before the work, so that none destroys another file. */
final class Outputs {
    private record Output(String option, Path file, OutputKind kind) {}

    private final List<Output> outputs = new ArrayList<>();
    private final List<Path> newFolders = new ArrayList<>();

    /** Declares an option's file, if it was given. */
    void add(String option, @Nullable Path file, OutputKind kind) {
        if (file != null) {
            outputs.add(new Output(option, file, kind));
        }
    }

    /** Declares a folder that the command makes, with its parents, before it writes. */
    void addFolder(Path folder) {
        newFolders.add(folder.toAbsolutePath().normalize());
    }

    void check(List<Path> inputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Output output = outputs.get(i);
            try {
                requireWritable(output);
                requireApart(output, inputs, outputs.subList(0, i));
                requireOfItsKind(output);
            } catch (IOException e) {
                throw FileErrors.failure("write", output.file(), e);
            }
        }
    }

    /** Whether two paths lead to one ordinary file, by whatever links, or will once it exists. */
    static boolean areOneFile(Path one, Path other) {
        try {
            if (Files.exists(one) && Files.exists(other)) {
                return Files.isRegularFile(one) && Files.isSameFile(one, other);
            }
            return !Files.exists(one)
                    && !Files.exists(other)
                    && Destination.of(one).equals(Destination.of(other));
        } catch (IOException e) {
            throw FileErrors.failure("write", one, e);
        }
    }

    private void requireWritable(Output output) {
        Path file = output.file().toAbsolutePath().normalize();
        Path folder = file.getParent();
        Require.that(
                newFolders.stream().noneMatch(made -> made.startsWith(file)),
                output.option(),
                output.file() + " is a folder of the results");
        boolean folderIsToCome = folder != null
                && !Files.isDirectory(folder)
                && newFolders.stream().anyMatch(made -> made.startsWith(folder));
        if (!folderIsToCome) {
            TextOutput.requireWritable(output.file());
        }
    }

    private static void requireApart(Output output, List<Path> inputs, List<Output> earlier) throws IOException {
        for (Path input : inputs) {
            refuseIf(areOneFile(output.file(), input), output, "an input of this command");
        }
        for (Output other : earlier) {
            boolean replaces = isReplaced(output) || isReplaced(other);
            refuseIf(replaces && areOneFile(output.file(), other.file()), output, "the file of " + other.option());
        }
    }

    private static void requireOfItsKind(Output output) throws IOException {
        Path file = output.file();
        if (isReplaced(output) && Files.exists(file) && Files.size(file) > 0) {
            refuseIf(
                    !output.kind().describes(file),
                    output,
                    "a file that is not " + output.kind().description());
        }
    }

    private static boolean isReplaced(Output output) throws IOException {
        return Destination.of(output.file()) instanceof Destination.File;
    }

    private static void refuseIf(boolean destroys, Output output, String victim) {
        Require.that(
                !destroys,
                output.option(),
                "writing " + output.file() + " would overwrite " + victim + "; choose another name");
    }
}
