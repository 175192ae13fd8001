package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.model.NoAnswerException;
import dev.lindley.study.experiment.Version;
import dev.lindley.study.internal.output.Markup;
import dev.lindley.validation.Verdict;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code lindley} command. */
@Command(
        name = "lindley",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Simulates a queue, solves it, estimates it from a trace, and says whether the answers agree.",
        footer = "%nExit codes: 0 done or agrees, 1 disagrees, 2 bad input or no answer, 3 inconclusive.")
public final class Main {
    static final int DISAGREES = 1;
    static final int BAD_INPUT = 2;
    static final int INCONCLUSIVE = 3;
    private static final int INTERNAL_ERROR = 70;
    static final List<String> COMMANDS = List.of(
            "solve", "simulate", "check", "fit", "bias", "sweep", "compare", "optimize", "reproduce", "completion");

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        PrintWriter out = new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        int code = Interrupts.during(() -> run(args, out, err));
        System.exit(code);
    }

    /** Runs one command and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main());
        // Reading the options of every command would take longer than a small solve.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion")
                ? List.of(args[0])
                : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        line.registerConverter(Long.class, Main::whole).registerConverter(long.class, Main::whole);
        line.setParameterExceptionHandler((e, unused) -> {
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getSuggestions()
                    : List.of();
            return fail(
                    err,
                    e.getMessage() + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
                            + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
        });
        line.setExecutionExceptionHandler((e, unused, parsed) -> {
            if (e instanceof BadInputException || e instanceof NoAnswerException || e instanceof InvalidPathException) {
                return fail(err, Flags.NAMES.in(String.valueOf(e.getMessage())));
            }
            err.println("lindley: this is a fault in Lindley, not in your input; please report it");
            e.printStackTrace(err);
            return INTERNAL_ERROR;
        });
        try {
            if (args.length == 0) {
                line.usage(err);
                return BAD_INPUT;
            }
            int code = line.execute(args);
            return out.checkError() ? fail(err, "cannot write the results") : code;
        } catch (OutOfMemoryError e) {
            return fail(err, "out of memory; give Java more, for example with JAVA_OPTS=-Xmx8g");
        } finally {
            out.flush();
        }
    }

    static int exitCode(Verdict verdict) {
        return verdict == Verdict.DISAGREES ? DISAGREES : verdict == Verdict.INCONCLUSIVE ? INCONCLUSIVE : 0;
    }

    static Object command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "simulate" -> new SimulateCommand();
            case "check" -> new CheckCommand();
            case "fit" -> new FitCommand();
            case "bias" -> new BiasCommand();
            case "sweep" -> new SweepCommand();
            case "compare" -> new CompareCommand();
            case "optimize" -> new OptimizeCommand();
            case "reproduce" -> new ReproduceCommand();
            default -> new picocli.AutoComplete.GenerateCompletion();
        };
    }

    /** Takes 1e8 and 1_000_000 as well. */
    private static long whole(String text) {
        try {
            return new BigDecimal(text.replace("_", "")).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a whole number");
        }
    }

    private static int fail(PrintWriter err, String message) {
        err.println("lindley: " + Markup.printable(message));
        return BAD_INPUT;
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lindley " + Version.NUMBER};
        }
    }
}
