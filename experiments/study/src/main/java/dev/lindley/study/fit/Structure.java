package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Station;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.input.Kendall;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is said of a model beforehand. The log decides the rest. */
sealed interface Structure {
    static Structure of(@Nullable Kendall kendall, @Nullable Station template, int servers) {
        Require.that(kendall == null || template == null, Setting.MODEL, "must be a notation or a station, not both");
        if (kendall == null && template == null) {
            return new Open(servers == 0 ? OptionalInt.empty() : OptionalInt.of(servers));
        }
        Structure given = kendall != null ? new Notation(kendall) : new Template(requireNonNull(template));
        Require.that(
                servers == 0 || given.premises().servers().equals(OptionalInt.of(servers)),
                Setting.SERVERS,
                "contradicts the model's own number");
        return given;
    }

    /**
     * What decides which samples can be taken from a log.
     *
     * @param gaps the laws among which to rank those of the gaps
     * @param features those that are given whole, so that the log need not supply them
     */
    record Premises(LawChoice gaps, LawChoice services, OptionalInt servers, Set<Feature> features) {}

    Premises premises();

    /** Whether customers who arrive at one instant are a batch. */
    boolean hasBatches(TraceSamples samples);

    /** Whether the log is to choose some law. */
    boolean leavesALawOpen();

    /** The station whose rates are to be estimated. */
    Station station(StationDraft draft);

    /** Nothing is said, except perhaps the number of servers. */
    record Open(OptionalInt servers) implements Structure {
        @Override
        public Premises premises() {
            return new Premises(LawChoice.ANY, LawChoice.ANY, servers, Set.of());
        }

        @Override
        public boolean hasBatches(TraceSamples samples) {
            return samples.comeInBatches();
        }

        @Override
        public boolean leavesALawOpen() {
            return true;
        }

        @Override
        public Station station(StationDraft draft) {
            int count = draft.servers(servers);
            return draft.builder(LawChoice.ANY, LawChoice.ANY)
                    .servers(count)
                    .capacity(draft.capacity(count))
                    .build();
        }
    }

    /** Kendall's notation. */
    record Notation(Kendall kendall) implements Structure {
        @Override
        public Premises premises() {
            Set<Feature> limits = EnumSet.noneOf(Feature.class);
            if (kendall.capacity() != Station.UNLIMITED) {
                limits.add(Feature.CAPACITY);
            }
            if (kendall.population() != Station.UNLIMITED) {
                limits.add(Feature.POPULATION);
            }
            return new Premises(
                    LawChoice.of(kendall.arrivals()),
                    LawChoice.of(kendall.service()),
                    OptionalInt.of(kendall.servers()),
                    limits);
        }

        @Override
        public boolean hasBatches(TraceSamples samples) {
            return kendall.batches();
        }

        @Override
        public boolean leavesALawOpen() {
            return premises().gaps().isOpen() || premises().services().isOpen();
        }

        @Override
        public Station station(StationDraft draft) {
            Premises given = premises();
            Station.Builder station = draft.builder(given.gaps(), given.services())
                    .servers(draft.servers(given.servers()))
                    .capacity(kendall.capacity())
                    .population(kendall.population());
            if (kendall.patience()) {
                station.patience(LawChoice.UNIT_EXPONENTIAL);
            }
            return station.build();
        }
    }

    /** A whole station, of which only the rates are estimated. All laws are ranked, for the user to compare with its own. */
    record Template(Station template) implements Structure {
        @Override
        public Premises premises() {
            return new Premises(
                    LawChoice.ANY, LawChoice.ANY, OptionalInt.of(template.servers()), Features.of(template));
        }

        @Override
        public boolean hasBatches(TraceSamples samples) {
            return !template.customers().batch().isSingle();
        }

        @Override
        public boolean leavesALawOpen() {
            return false;
        }

        @Override
        public Station station(StationDraft draft) {
            return draft.keep(template);
        }
    }
}
