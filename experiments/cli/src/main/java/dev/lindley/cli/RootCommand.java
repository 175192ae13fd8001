package dev.lindley.cli;

import dev.lindley.model.Model;
import dev.lindley.study.experiment.Version;
import dev.lindley.study.experiment.internal.Failures;
import dev.lindley.study.internal.output.Markup;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs its command, and turns every failure into one line and an exit code. */
@Command(
        name = "lindley",
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Release.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Simulates a queue, solves it, estimates it from a trace, and says whether the answers agree.",
        footer =
                "%nExit codes: 0 done or agrees, 1 disagrees, 2 bad input or no answer, 3 inconclusive, 70 a fault in Lindley, 130 interrupted.")
final class RootCommand {
    /** The system property that asks for a fault's stack trace. */
    static final String TRACE_PROPERTY = "lindley.trace";

    private RootCommand() {}

    /** Returns the exit code. */
    static int execute(String[] args, PrintWriter out, PrintWriter err, Interrupts interrupts) {
        try {
            int code = dispatch(parser(args).setOut(out).setErr(err), args, interrupts);
            return out.checkError() ? fail(err, "cannot write the results", ExitCode.REFUSED) : code;
        } catch (ParameterException mistake) {
            return fail(err, explain(mistake), ExitCode.REFUSED);
        } catch (RuntimeException | Error failure) {
            return fail(err, failure, "reading the command line", List.of());
        } finally {
            out.flush();
        }
    }

    /** Prints why the work on these models failed, and returns the exit code. */
    static int fail(PrintWriter err, Throwable failure, String activity, List<Model> models) {
        String reason = Flags.NAMES.in(Failures.reason(failure, activity, models));
        int code = ExitCode.of(failure);
        if (code != ExitCode.FAULT) {
            return fail(err, reason, code);
        }
        fail(err, reason + ", with the trace that JAVA_OPTS=-D" + TRACE_PROPERTY + "=true prints", code);
        if (Boolean.getBoolean(TRACE_PROPERTY)) {
            failure.printStackTrace(err);
        }
        return code;
    }

    static int fail(PrintWriter err, String message, int code) {
        err.println("lindley: " + Markup.printable(message));
        return code;
    }

    private static CommandLine parser(String[] args) {
        CommandLine line = new CommandLine(new RootCommand());
        for (Subcommand command : Subcommand.neededFor(args)) {
            line.addSubcommand(command.label(), command.create());
        }
        Converters.register(line);
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
    }

    /** Picocli's own {@code execute} would answer some failures with a stack trace and the exit code 1. */
    private static int dispatch(CommandLine line, String[] args, Interrupts interrupts) {
        ParseResult parsed = line.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.DONE;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(line.getErr());
            return ExitCode.REFUSED;
        }
        return parsed.subcommand().commandSpec().userObject() instanceof BaseCommand command
                ? command.execute(parsed.subcommand(), interrupts)
                : new CommandLine.RunLast().execute(parsed);
    }

    private static String explain(ParameterException mistake) {
        List<String> near = mistake instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions()
                : List.of();
        return mistake.getMessage() + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
                + " (see " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lindley " + Version.NUMBER};
        }
    }
}
