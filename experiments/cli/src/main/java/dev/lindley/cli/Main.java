package dev.lindley.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Starts the {@code lindley} command. Java exits with 1 on an uncaught error, and that would read as "disagrees", so this
 * class needs no library to load and lets nothing through.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int code = ExitCode.FAULT;
        try {
            Locale.setDefault(Locale.ROOT);
            PrintWriter out = new PrintWriter(new BufferedWriter(encoder(FileDescriptor.out)));
            PrintWriter err = new PrintWriter(encoder(FileDescriptor.err), true);
            Interrupts interrupts = new Interrupts();
            code = interrupts.during(() -> RootCommand.execute(args, out, err, interrupts));
        } catch (RuntimeException | Error crash) {
            System.err.println("lindley: cannot run; the installation is damaged, or Java has too little memory");
            if (Boolean.getBoolean(RootCommand.TRACE_PROPERTY)) {
                crash.printStackTrace(System.err);
            }
        } finally {
            System.exit(code);
        }
    }

    private static Writer encoder(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }
}
