package dev.lindley.cli;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.Markup;
import dev.lindley.study.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** What every command shares: the common options, the check of its outputs, and writing its report. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Release.class,
        sortOptions = false,
        usageHelpWidth = 100)
abstract class BaseCommand {
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    /**
     * A report and the exit code that goes with it.
     *
     * @param caveats warnings that the report cannot know of
     * @param complaint for stderr, after the report; empty if there is none
     */
    record Answer(Report report, int code, List<String> caveats, String complaint) {
        Answer(Report report, int code) {
            this(report, code, List.of(), "");
        }
    }

    /** What is left to do once the input has been read and the outputs have been checked. */
    @FunctionalInterface
    interface Work {
        Answer run(Workers workers, Monitor monitor);
    }

    private static final int MOST_THREADS = 1024;
    private static final double SECONDS_WORTH_TELLING = 2;

    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            description = "How to print the results (default: table).")
    Format format = Format.TABLE;

    @Option(
            names = "--metrics",
            split = ",",
            paramLabel = "NAME",
            description = "The metrics to give, such as L,Wq,W_p99.")
    List<String> metrics = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same bytes (default: 1).")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: all cores).")
    @Nullable
    Integer threads;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with charts, which works offline.")
    @Nullable
    Path page;

    final Inputs inputs = new Inputs();
    final Outputs outputs = new Outputs();

    /** What is being done, for the message if it fails. */
    private volatile String stage = "reading the input";

    /** What the work is, such as "solving". */
    abstract String activity();

    /** Reads the input and declares the outputs, and writes nothing. */
    abstract Work prepare(GivenOptions given);

    /** Returns the exit code. */
    final int execute(ParseResult parsed, Interrupts interrupts) {
        CommandLine line = parsed.commandSpec().commandLine();
        GivenOptions given = new GivenOptions(parsed);
        try {
            given.warnOfRepeats();
            if (threads == null) {
                return run(line, given, Workers.allCores(), interrupts);
            }
            Require.between("--threads", threads, 1, MOST_THREADS);
            return ThreadLimit.run(threads, workers -> run(line, given, workers, interrupts));
        } catch (RuntimeException | Error failure) {
            return interrupts.isRequested()
                    ? RootCommand.fail(line.getErr(), "interrupted while " + stage, ExitCode.INTERRUPTED)
                    : RootCommand.fail(line.getErr(), failure, stage, inputs.models());
        }
    }

    List<Metric> metrics(Model model) {
        return metrics.stream()
                .map(name -> Metrics.resolve(model, name))
                .distinct()
                .toList();
    }

    /** Fits a report to the command line, before it is written. */
    void present(Report report, List<String> caveats) {
        report.present(
                Flags.NAMES,
                Stream.concat(inputs.warnings().stream(), caveats.stream()).toList());
        inputs.unit().ifPresent(unit -> report.present(Flags.NAMES, unit));
    }

    private int run(CommandLine line, GivenOptions given, Workers workers, Interrupts interrupts) {
        long began = System.nanoTime();
        Work work = prepare(given);
        outputs.add("--report", page, OutputKind.PAGE);
        outputs.check(inputs.files());
        stage = activity();
        Answer answer;
        try (Progress progress = new Progress(interrupts)) {
            answer = work.run(workers, progress);
        }
        stage = "writing the results";
        write(answer, line, given);
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if (seconds >= SECONDS_WORTH_TELLING) {
            line.getErr().println("took " + Text.number(seconds, 2) + " s");
        }
        if (interrupts.isRequested()) {
            return ExitCode.INTERRUPTED;
        }
        return answer.complaint().isEmpty()
                ? answer.code()
                : RootCommand.fail(line.getErr(), Flags.NAMES.in(answer.complaint()), answer.code());
    }

    private void write(Answer answer, CommandLine line, GivenOptions given) {
        Report report = answer.report();
        present(report, answer.caveats());
        try {
            switch (format) {
                case TABLE -> report.writeText(line.getOut());
                case JSON -> report.writeJson(line.getOut());
                case CSV -> report.writeCsv(line.getOut());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        line.getOut().flush();
        if (format == Format.CSV) {
            report.notes().forEach(note -> line.getErr().println("note: " + Markup.printable(note)));
        }
        if (format != Format.TABLE) {
            report.warnings().forEach(given::warn);
        }
        if (page != null) {
            TextOutput.write(page, out -> report.writeHtml(out, given.commandLine(), inputs.texts()));
        }
    }
}
