package dev.lindley.simulator.station;

import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.simulator.run.Run;
import java.util.List;

/** A network's statistics from entry to exit, for all customers and for each class. */
final class EndToEnd {
    private final Run run;
    private final GroupStatistics all;
    private final GroupStatistics[] byClass;
    private long journeys;

    EndToEnd(Run run, Network network) {
        this.run = run;
        List<Station> stations = network.stations();
        var possible = new CustomerStatistics.Possible(
                stations.stream().mapToDouble(s -> s.service().mean()).max().orElseThrow(),
                stations.stream().anyMatch(Station::canWait),
                !stations.stream().allMatch(Station::isLossless),
                false,
                false,
                true,
                true);
        all = new GroupStatistics(run, "", possible, network.isClosed(), 0);
        byClass = network.classNames().stream()
                .filter(name -> !name.isEmpty())
                .map(name -> new GroupStatistics(run, name, possible, network.isClosed(), 0))
                .toArray(GroupStatistics[]::new);
    }

    Journey begin(int classIndex) {
        Journey journey = new Journey(journeys++, classIndex, run);
        run.countCustomer();
        if (journey.measured) {
            run.hold();
        }
        begin(all, journey);
        if (byClass.length > 0) {
            begin(byClass[classIndex], journey);
        }
        return journey;
    }

    void waiting(Journey journey, int change) {
        all.waiting(change);
        if (byClass.length > 0) {
            byClass[journey.classIndex].waiting(change);
        }
    }

    /** Ends a journey. One that is lost on the way counts towards {@code p_loss} and not towards {@code W}. */
    void end(Journey journey, boolean completed) {
        if (journey.measured) {
            run.release();
        }
        end(all, journey, completed);
        if (byClass.length > 0) {
            end(byClass[journey.classIndex], journey, completed);
        }
    }

    private static void begin(GroupStatistics group, Journey journey) {
        group.arrived(journey.measured, 0);
        group.present(1);
    }

    private void end(GroupStatistics group, Journey journey, boolean completed) {
        group.present(-1);
        group.left(
                journey.measured,
                completed ? Outcome.SERVED : Outcome.REFUSED,
                journey.waited,
                run.now() - journey.began);
    }
}
