package dev.lindley.study.fit;

import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Law;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.Role;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The parts of a station that a log can supply. It says in its notes what it assumed. */
final class StationDraft {
    private final TraceSamples samples;
    private final Fitted.Ranking gaps;
    private final Fitted.Ranking services;
    private final int[] batchSizes;
    private final boolean keepBest;
    private final Consumer<String> notes;

    /** {@code batchSizes} is empty unless their law is to be estimated. */
    StationDraft(
            TraceSamples samples,
            Fitted.Ranking gaps,
            Fitted.Ranking services,
            int[] batchSizes,
            boolean keepBest,
            Consumer<String> notes) {
        this.samples = samples;
        this.gaps = gaps;
        this.services = services;
        this.batchSizes = batchSizes;
        this.keepBest = keepBest;
        this.notes = notes;
    }

    /** With laws of the chosen shapes, the log's batches, and patience if anyone abandoned. */
    Station.Builder builder(LawChoice gap, LawChoice service) {
        Station.Builder station = Station.builder()
                .arrivals(shape(gap, gaps, Role.ARRIVAL, "gaps between arrivals"))
                .service(shape(service, services, Role.SERVICE, "service times"));
        if (batchSizes.length > 0) {
            station.batch(batchLaw());
        }
        if (samples.count(Outcome.ABANDONED) > 0) {
            station.patience(LawChoice.UNIT_EXPONENTIAL);
        }
        return station;
    }

    /** A station that needs nothing from the log but its rates. */
    Station keep(Station template) {
        compareServers(template.servers());
        CustomerClass customers = template.customers();
        if (!customers.batch().isSingle()) {
            kept("law of the batch size");
        }
        if (customers.patience() != null
                && customers.patience().exponentialRate().isEmpty()) {
            kept("patience, which is not exponential,");
        }
        if (!customers.balking().isNever()) {
            kept("balking");
        }
        return template;
    }

    /** The given number, or else the most that the log shows at work, or else one. */
    int servers(OptionalInt given) {
        if (given.isPresent()) {
            compareServers(given.getAsInt());
            return given.getAsInt();
        }
        OptionalInt seen = samples.mostInService();
        seen.ifPresent(count -> notes.accept("the log shows up to " + count
                + " in service at once, which was taken as the number of servers; " + Setting.SERVERS + " sets it"));
        return seen.orElse(1);
    }

    /** The most that were ever present, if anyone was refused. */
    int capacity(int servers) {
        return samples.count(Outcome.REFUSED) > 0 ? Math.max(servers, samples.mostPresent()) : Station.UNLIMITED;
    }

    private void compareServers(int servers) {
        int seen = samples.mostInService().orElse(0);
        if (seen > servers) {
            notes.accept("the log shows up to " + seen + " in service at once, but the model has " + servers
                    + (servers == 1 ? " server" : " servers"));
        }
    }

    private Law shape(LawChoice choice, Fitted.Ranking ranking, Role column, String durations) {
        Optional<Law> shape = choice.shape(ranking, keepBest);
        if (shape.isEmpty() && !choice.isOpen() && samples.knows(column)) {
            notes.accept("the law that the model names for the " + durations
                    + " cannot be fitted to this log, so the exponential law was taken");
        }
        return shape.orElse(LawChoice.UNIT_EXPONENTIAL);
    }

    private Batch batchLaw() {
        double[] counts = new double[Arrays.stream(batchSizes).max().orElseThrow()];
        Arrays.stream(batchSizes).forEach(size -> counts[size - 1]++);
        return new Batch.Table(Arrays.stream(counts)
                .map(count -> count / batchSizes.length)
                .boxed()
                .toList());
    }

    private void kept(String part) {
        notes.accept("the model's " + part + " is kept as it was given, and not estimated from the log");
    }
}
