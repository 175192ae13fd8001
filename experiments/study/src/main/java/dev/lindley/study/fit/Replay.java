package dev.lindley.study.fit;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.input.Kendall;
import dev.lindley.study.log.Log;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A log's own customers, met by another number of servers. It needs no model. It is immutable: each option returns a changed
 * copy.
 *
 * <pre>{@code
 * Interval wait = Replay.of(Log.read(file)).servers(2).run().get(2, Metric.WQ);
 * }</pre>
 */
public final class Replay {
    private static final int MOST_STAFFS = 1000;

    private final Log log;
    private final Settings settings;

    /** @param logged the system that wrote the log, if the user has said */
    record Settings(
            List<Integer> servers, List<Metric> metrics, Optional<Kendall> logged, double confidence, long seed) {}

    private Replay(Log log, Settings settings) {
        this.log = log;
        this.settings = settings;
    }

    /** With as many servers as the log shows, and the usual metrics. */
    public static Replay of(Log log) {
        return new Replay(log, new Settings(List.of(), List.of(), Optional.empty(), 0.95, 1));
    }

    /** The numbers of servers to try, each in a replay of its own; {@link Station#UNLIMITED} is infinitely many. */
    public Replay servers(int... counts) {
        Require.that(
                counts.length <= MOST_STAFFS,
                Setting.SERVERS,
                "has more than the limit of " + Text.count(MOST_STAFFS) + " values");
        Require.that(Arrays.stream(counts).allMatch(count -> count >= 1), Setting.SERVERS, "must be at least 1");
        List<Integer> each = Arrays.stream(counts).distinct().boxed().toList();
        return new Replay(
                log, new Settings(each, settings.metrics(), settings.logged(), settings.confidence(), settings.seed()));
    }

    /**
     * Any of L, Lq, utilization, throughput, p_wait, p_abandon and p_loss, and of W, Wq and Wq_delayed with their standard
     * deviations and percentiles; each for all customers or for one class.
     */
    public Replay metrics(List<Metric> wanted) {
        for (Metric metric : wanted) {
            Require.that(
                    Measures.gives(metric.unscoped()),
                    Setting.METRICS,
                    "a replay does not give '" + metric
                            + "'; choose from L, Lq, utilization, throughput, p_wait, p_abandon, p_loss, and W, Wq and Wq_delayed with _sd or _pNN");
        }
        List<Metric> each = wanted.stream().distinct().toList();
        return new Replay(
                log, new Settings(settings.servers(), each, settings.logged(), settings.confidence(), settings.seed()));
    }

    /**
     * The servers and the capacity of the system that wrote the log, in Kendall's notation such as {@code G/G/2}. A log with ends
     * but no starts needs it, for its services to be worked out. The letters of the laws play no part.
     */
    public Replay loggedAs(String notation) {
        Kendall logged = Kendall.parse(notation)
                .orElseThrow(() -> new BadInputException(
                        Setting.MODEL, "'" + notation + "' is not Kendall's notation, such as G/G/2"));
        Require.that(
                logged.population() == Station.UNLIMITED,
                Setting.MODEL,
                "a finite population would have come at other times to another staff, so its log cannot be replayed; fit it");
        return new Replay(
                log,
                new Settings(
                        settings.servers(),
                        settings.metrics(),
                        Optional.of(logged),
                        settings.confidence(),
                        settings.seed()));
    }

    /** That of the intervals, which a replay has only where it must draw what the log lacks. */
    public Replay confidence(double level) {
        return new Replay(
                log,
                new Settings(
                        settings.servers(),
                        settings.metrics(),
                        settings.logged(),
                        Require.fraction("confidence", level),
                        settings.seed()));
    }

    public Replay seed(long value) {
        return new Replay(
                log,
                new Settings(settings.servers(), settings.metrics(), settings.logged(), settings.confidence(), value));
    }

    /** Throws {@link NoAnswerException} if the log lacks the arrivals or the services. */
    public Replayed run() {
        return new Replaying(log.followedOut(), settings).result();
    }
}
