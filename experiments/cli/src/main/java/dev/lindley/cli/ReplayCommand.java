package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.study.experiment.internal.Ranges;
import dev.lindley.study.fit.Replay;
import dev.lindley.study.log.Log;
import dev.lindley.study.report.ReplayReport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run a log's own customers past another number of servers.")
final class ReplayCommand extends BaseCommand {
    @Option(
            names = "--servers",
            paramLabel = "N",
            split = ",",
            description = "The numbers of servers to try, such as 3, 3..6, 2,4 or infinite (default: the log's own).")
    List<String> servers = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NOTATION",
            description =
                    "The servers and the room of the system that wrote the log, such as G/G/2 (default: from the log).")
    @Nullable
    String model;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description =
                    "The confidence of the intervals, where the replay must draw what the log lacks (default: 0.95).")
    double confidence = 0.95;

    @Mixin
    LogFlags reading = new LogFlags();

    @Override
    String activity() {
        return "replaying";
    }

    @Override
    Work prepare(GivenOptions given) {
        Supplier<Log> log = reading.prepare(inputs);
        // A mistake in the options should not wait for a long log.
        replay(Log.of("", List.of()));
        return (workers, monitor) ->
                new Answer(ReplayReport.of(replay(log.get()).run()), ExitCode.DONE);
    }

    private Replay replay(Log log) {
        Replay replay = Replay.of(log)
                .servers(counts())
                .metrics(
                        metrics.stream().map(name -> Metric.named(name.strip())).toList())
                .confidence(confidence)
                .seed(seed);
        return model == null ? replay : replay.loggedAs(model);
    }

    private int[] counts() {
        try {
            return Ranges.expand(servers).stream()
                    .mapToInt(
                            text -> text.matches("(?i)inf(inite|inity)?") ? Station.UNLIMITED : Converters.count(text))
                    .toArray();
        } catch (BadInputException | CommandLine.TypeConversionException e) {
            throw new BadInputException(
                    "--servers",
                    "'" + String.join(",", servers)
                            + "' is not a whole number, a range such as 3..6, or a list of them");
        }
    }
}
