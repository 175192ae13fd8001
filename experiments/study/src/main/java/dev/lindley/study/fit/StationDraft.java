package dev.lindley.study.fit;

import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.log.Role;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** The parts of a station that a log can supply. It says in its remarks what it assumed. */
final class StationDraft {
    private final TraceSamples samples;
    private final Fitted.Ranking gaps;
    private final Fitted.Ranking services;
    private final int[] batchSizes;
    private final boolean keepBest;
    private final Remarks remarks;
    private Optional<ChosenLaw> gapLaw = Optional.empty();
    private Optional<ChosenLaw> serviceLaw = Optional.empty();

    /** {@code batchSizes} is empty unless their law is to be estimated. */
    StationDraft(
            TraceSamples samples,
            Fitted.Ranking gaps,
            Fitted.Ranking services,
            int[] batchSizes,
            boolean keepBest,
            Remarks remarks) {
        this.samples = samples;
        this.gaps = gaps;
        this.services = services;
        this.batchSizes = batchSizes;
        this.keepBest = keepBest;
        this.remarks = remarks;
    }

    static Batch batchLaw(int[] sizes) {
        double[] counts = new double[Arrays.stream(sizes).max().orElseThrow()];
        Arrays.stream(sizes).forEach(size -> counts[size - 1]++);
        return new Batch.Table(
                Arrays.stream(counts).map(count -> count / sizes.length).boxed().toList());
    }

    /** With laws of the chosen shapes, the log's batches, and patience if anyone abandoned. */
    Station.Builder builder(LawChoice gap, LawChoice service) {
        gapLaw = Optional.of(choose(gap, gaps, Role.ARRIVAL, "gaps between arrivals"));
        serviceLaw = Optional.of(choose(service, services, Role.SERVICE, "service times"));
        Station.Builder station = Station.builder()
                .arrivals(gapLaw.get().law())
                .service(serviceLaw.get().law());
        if (batchSizes.length > 0) {
            station.batch(batchLaw(batchSizes));
        }
        if (samples.count(Outcome.ABANDONED) > 0) {
            station.patience(LawChoice.UNIT_EXPONENTIAL);
        }
        return station;
    }

    /** Empty unless {@link #builder} chose it. */
    Optional<ChosenLaw> gapLaw() {
        return gapLaw;
    }

    Optional<ChosenLaw> serviceLaw() {
        return serviceLaw;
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

    /** The given number, or else that which the log shows, or else one. */
    int servers(OptionalInt given) {
        if (given.isPresent()) {
            compareServers(given.getAsInt());
            return given.getAsInt();
        }
        OptionalInt seen = Staffing.servers(samples, remarks, "; " + Setting.SERVERS + " sets it");
        if (seen.isEmpty() && samples.knows(Role.SERVICE) && samples.knows(Role.ARRIVAL)) {
            remarks.warn(
                    "the log does not show how many servers there were, so the model has one; give " + Setting.SERVERS);
        }
        return seen.orElse(1);
    }

    /** The most that were ever present, if anyone was refused. */
    int capacity(int servers) {
        return samples.count(Outcome.REFUSED) > 0 ? Math.max(servers, samples.mostPresent()) : Station.UNLIMITED;
    }

    private void compareServers(int servers) {
        int seen = Staffing.mostInService(samples).orElse(0);
        if (seen > servers) {
            remarks.note("the log shows up to " + seen + " in service at once, but the model has " + servers
                    + (servers == 1 ? " server" : " servers"));
        }
    }

    private ChosenLaw choose(LawChoice choice, Fitted.Ranking ranking, Role column, String durations) {
        Optional<ChosenLaw> chosen = choice.choose(ranking, keepBest);
        if (chosen.isEmpty() && !choice.isOpen() && samples.knows(column)) {
            remarks.note("the law that the model names for the " + durations
                    + " cannot be fitted to this log, so the exponential law was taken");
        }
        if (chosen.filter(law -> law instanceof ChosenLaw.Tabulated).isPresent()) {
            remarks.note("the model has the log's own " + durations + " as a discrete law; " + Setting.BEST_LAWS
                    + " takes the best-ranked law instead");
        }
        return chosen.orElse(new ChosenLaw.Given(LawChoice.UNIT_EXPONENTIAL));
    }

    private void kept(String part) {
        remarks.note("the model's " + part + " is kept as it was given, and not estimated from the log");
    }
}
