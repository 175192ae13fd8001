package dev.lindley.study.internal.io;

import dev.lindley.model.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Failures of the file system, in plain words. */
public final class FileErrors {
    private FileErrors() {}

    /** "cannot read queue.yaml: no such file", for the verb "read". */
    public static BadInputException failure(String verb, Path file, IOException e) {
        return new BadInputException("cannot " + verb + " " + file + ": " + reason(e));
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof EOFException) {
            return "it is cut off";
        }
        if (e instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(e.getMessage());
    }
}
