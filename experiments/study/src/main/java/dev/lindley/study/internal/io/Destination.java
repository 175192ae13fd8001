package dev.lindley.study.internal.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;

/** What a path leads to once its links are followed, which decides how it is written. */
public sealed interface Destination {
    /** This process's standard output or error, under any name. Opening it again would lose its position. */
    record Standard(FileDescriptor descriptor) implements Destination {}

    /** A pipe, a device or an inherited descriptor. It is added to, and never replaced. */
    record Stream(Path path) implements Destination {}

    /** An ordinary file, which need not exist yet, by a path without links. */
    record File(Path path) implements Destination {}

    static Destination of(Path file) throws IOException {
        if (isSame(file, Path.of("/dev/stdout"))) {
            return new Standard(FileDescriptor.out);
        }
        if (isSame(file, Path.of("/dev/stderr"))) {
            return new Standard(FileDescriptor.err);
        }
        Path path = inRealFolder(file.toAbsolutePath());
        int mostLinks = 40;
        for (int links = 0; !isDescriptor(path) && Files.isSymbolicLink(path); links++) {
            if (links == mostLinks) {
                throw new FileSystemException(file.toString(), null, "its links form a loop");
            }
            path = inRealFolder(path.resolveSibling(Files.readSymbolicLink(path)));
        }
        if (isDescriptor(path)) {
            // Linux gives a descriptor's link the mode that it was opened with.
            if (!Files.getPosixFilePermissions(path, NOFOLLOW_LINKS).contains(PosixFilePermission.OWNER_WRITE)) {
                throw new FileSystemException(file.toString(), null, "it is not open for writing");
            }
            return new Stream(path);
        }
        return Files.exists(path) && !Files.isRegularFile(path) ? new Stream(path) : new File(path);
    }

    private static boolean isSame(Path file, Path standard) throws IOException {
        return Files.exists(file) && Files.exists(standard) && Files.isSameFile(file, standard);
    }

    private static boolean isDescriptor(Path path) {
        return Pattern.matches("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+", path.toString());
    }

    /** Resolves the links among those of the path's folders that exist. */
    private static Path inRealFolder(Path path) throws IOException {
        Path folder = path.getParent();
        if (folder == null) {
            return path;
        }
        if (Files.isDirectory(folder)) {
            return folder.toRealPath().resolve(path.getFileName()).normalize();
        }
        // Tidying "typo/../model.yaml" would lead to a file that the path itself does not, and so past every check.
        if (path.endsWith("..") || path.endsWith(".")) {
            throw new FileSystemException(path.toString(), null, "its folder does not exist");
        }
        return inRealFolder(folder).resolve(path.getFileName());
    }
}
