package dev.lindley.cli;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.internal.io.FileErrors;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.Markup;
import dev.lindley.study.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: the common options, and writing the report. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        sortOptions = false,
        usageHelpWidth = 100)
abstract class BaseCommand implements java.util.concurrent.Callable<Integer> {
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    /** A report and the exit code that goes with it. */
    record Answer(Report report, int code) {}

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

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

    /** The models that were read, for the page. */
    final Map<String, String> inputs = new LinkedHashMap<>();

    private final List<Path> files = new ArrayList<>();

    abstract Answer answer(Monitor monitor);

    @Override
    public final Integer call() throws IOException {
        long began = System.nanoTime();
        CommandLine line = requireNonNull(spec).commandLine();
        Answer answer;
        try (Progress progress = new Progress()) {
            answer = answer(progress);
        }
        answer.report().nameSettings(Flags.NAMES);
        switch (format) {
            case TABLE -> answer.report().writeText(line.getOut());
            case JSON -> answer.report().writeJson(line.getOut());
            case CSV -> answer.report().writeCsv(line.getOut());
        }
        line.getOut().flush();
        if (format != Format.TABLE) {
            answer.report()
                    .warnings()
                    .forEach(warning -> line.getErr().println("warning: " + Markup.printable(warning)));
        }
        if (page != null) {
            TextOutput.write(page, out -> answer.report().writeHtml(out, repeat(line), inputs));
        }
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if (seconds >= 2) {
            line.getErr().println("took " + Text.number(seconds, 2) + " s");
        }
        return answer.code();
    }

    Workers workers() {
        return threads == null ? Workers.allCores() : Workers.threads(threads);
    }

    List<Metric> metrics(Model model) {
        return metrics.stream()
                .map(name -> Metrics.resolve(model, name))
                .distinct()
                .toList();
    }

    boolean wasGiven(String option) {
        return requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
    }

    /** Notes a file that is read, so that no output overwrites it. */
    Path reading(Path file) {
        files.add(file);
        return file;
    }

    /** Checks, before the work, that each output can be written and would not replace an input or another output. */
    void writing(@Nullable Path... outputs) {
        for (Path output : Stream.concat(Arrays.stream(outputs), Stream.of(page))
                .filter(Objects::nonNull)
                .map(Objects::requireNonNull)
                .toList()) {
            TextOutput.requireWritable(output);
            for (Path other : files) {
                try {
                    boolean same = (Files.exists(output) && Files.exists(other))
                            ? (Files.isRegularFile(output) && Files.isSameFile(output, other))
                            : output.toAbsolutePath()
                                    .normalize()
                                    .equals(other.toAbsolutePath().normalize());
                    Require.that(
                            !same,
                            "",
                            "writing " + output + " would overwrite another file of this command; choose another name");
                } catch (IOException e) {
                    throw FileErrors.failure("write", output, e);
                }
            }
            files.add(output);
        }
    }

    /** The command as it could be typed again, without the options that do not change the results. */
    private static String repeat(CommandLine line) {
        List<String> words = new ArrayList<>(List.of("lindley"));
        for (Iterator<String> each = line.getParseResult().originalArgs().iterator(); each.hasNext(); ) {
            String word = each.next();
            if (word.matches("--(threads|spark|report)")) {
                each.next();
            } else if (!word.matches("--(threads|spark|report)=.*")) {
                words.add(word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
            }
        }
        return String.join(" ", words);
    }
}
