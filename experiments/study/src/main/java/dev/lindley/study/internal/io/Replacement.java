package dev.lindley.study.internal.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/**
 * A file's next content, held in a temporary file until it is complete. The file keeps its mode, owner, group and hard
 * links: by a rename where that can keep them, so that a reader sees the old content or the new, and else by a copy.
 */
final class Replacement implements Closeable {
    /** Leaves room for the temporary file's suffix within the limit on a name's length. */
    private static final int LONGEST_STEM = 50;

    private final Path target;
    private final Path temporary;
    private final boolean hasMode;
    private final boolean isBeside;

    Replacement(Path target) throws IOException {
        this.target = target;
        hasMode = Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("unix");
        isBeside = Files.isWritable(requireNonNull(target.getParent()));
        String name = String.valueOf(target.getFileName());
        String stem = name.length() <= LONGEST_STEM ? name : Integer.toHexString(name.hashCode());
        temporary = isBeside
                ? target.resolveSibling(
                        "." + stem + "." + ProcessHandle.current().pid() + ".tmp")
                : Files.createTempFile("lindley", ".tmp");
    }

    OutputStream open() throws IOException {
        Files.deleteIfExists(temporary);
        if (!hasMode) {
            return Files.newOutputStream(temporary, CREATE_NEW);
        }
        // The target may be private, so nobody else may read its content on the way.
        return Channels.newOutputStream(Files.newByteChannel(
                temporary,
                Set.of(CREATE_NEW, WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))));
    }

    void commit() throws IOException {
        if (isBeside && (!hasMode || (!hasOtherNames() && copyAttributes()))) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(temporary, out);
            }
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(temporary);
    }

    private boolean hasOtherNames() throws IOException {
        return (int) Files.getAttribute(target, "unix:nlink") > 1;
    }

    /** False if this user may not give a file the target's owner or group. The mode comes last, when they are right. */
    private boolean copyAttributes() throws IOException {
        try {
            for (String attribute : List.of("unix:gid", "unix:uid", "unix:mode")) {
                Files.setAttribute(temporary, attribute, Files.getAttribute(target, attribute));
            }
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
