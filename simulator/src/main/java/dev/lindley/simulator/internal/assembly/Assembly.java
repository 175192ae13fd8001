package dev.lindley.simulator.internal.assembly;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.model.internal.Feature;
import dev.lindley.model.internal.Features;
import dev.lindley.model.internal.Models;
import dev.lindley.simulator.internal.measures.NetworkStatistics;
import dev.lindley.simulator.internal.measures.StationMeter;
import dev.lindley.simulator.internal.parts.ServiceCentre;
import dev.lindley.simulator.internal.parts.Source;
import dev.lindley.simulator.internal.parts.StationListener;
import dev.lindley.simulator.internal.parts.StreamNames;
import dev.lindley.simulator.internal.routing.Router;
import dev.lindley.simulator.internal.trace.TraceBuffer;
import dev.lindley.simulator.run.Run;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a model on the event kernel from the parts, and attaches its statistics and its trace. */
public final class Assembly {
    /** The features for which there are parts. A model with any other is refused, not run as if it lacked it. */
    static final Set<Feature> COVERED = EnumSet.of(
            Feature.OPEN_NETWORK,
            Feature.CLOSED_NETWORK,
            Feature.SEVERAL_SERVERS,
            Feature.INFINITE_SERVERS,
            Feature.CAPACITY,
            Feature.POPULATION,
            Feature.CLASSES,
            Feature.BATCHES,
            Feature.PATIENCE,
            Feature.BALKING,
            Feature.CONTROL,
            Feature.LCFS,
            Feature.RANDOM_ORDER,
            Feature.PRIORITY,
            Feature.PREEMPTION,
            Feature.PROCESSOR_SHARING,
            Feature.OWN_DISCIPLINE,
            Feature.MARKOVIAN_ARRIVALS,
            Feature.MARKOV_RENEWAL_ARRIVALS,
            Feature.OVERFLOW);

    private final Run run;
    private final @Nullable TraceBuffer trace;

    Assembly(Run run, @Nullable TraceSink sink) {
        this.run = run;
        trace = sink == null ? null : new TraceBuffer(run, sink);
    }

    /** A measured station without sources, for a scenario. Its name is the scope of its metrics and streams. */
    public static ServiceCentre facility(Run run, Station station) {
        requireCovered(station, COVERED);
        return new Assembly(run, null).centre(station, station.name(), null);
    }

    void start(Model model) {
        requireCovered(model, COVERED);
        Models.withPrimaryGroups(model).forEach(station -> requireCovered(station, COVERED));
        if (model instanceof Network network) {
            NetworkStatistics statistics = new NetworkStatistics(run, network);
            new Router(run, network, statistics, station -> centre(station, station.name(), statistics)).start();
        } else {
            Source.startAll(run, centre((Station) model, "", null), classIndex -> {
                run.countCustomer();
                return null;
            });
        }
    }

    static void requireCovered(Model model, Set<Feature> covered) {
        for (Feature feature : Features.of(model)) {
            if (!covered.contains(feature)) {
                throw new NoAnswerException(
                        UNSUPPORTED, "the model has " + feature.label() + ", which the simulator does not cover");
            }
        }
    }

    private ServiceCentre centre(Station station, String scope, @Nullable NetworkStatistics network) {
        StationListener meter = new StationMeter(run, station, scope, network);
        return new ServiceCentre(
                run, station, new StreamNames(scope), trace == null ? meter : trace.tap(station, scope, meter));
    }
}
