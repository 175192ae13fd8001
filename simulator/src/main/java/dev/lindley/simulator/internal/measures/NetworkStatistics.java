package dev.lindley.simulator.internal.measures;

import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.simulator.internal.parts.Passage;
import dev.lindley.simulator.run.Run;

/** A network's statistics from entry to exit, for all customers and for each class. */
public final class NetworkStatistics {
    private final Run run;
    private final GroupStatistics all;
    private final GroupStatistics[] byClass;

    public NetworkStatistics(Run run, Network network) {
        this.run = run;
        Variability variability = Variability.across(network);
        all = new GroupStatistics(run, "", variability, network.isClosed(), 0);
        byClass = network.classNames().stream()
                .filter(name -> !name.isEmpty())
                .map(name -> new GroupStatistics(run, name, variability, network.isClosed(), 0))
                .toArray(GroupStatistics[]::new);
    }

    public void began(Passage passage) {
        if (passage.isMeasured()) {
            run.hold();
        }
        began(all, passage);
        if (byClass.length > 0) {
            began(byClass[passage.classIndex()], passage);
        }
    }

    /** A passage that is lost on the way counts towards {@code p_loss} and not towards {@code W}. */
    public void ended(Passage passage, boolean completed) {
        if (passage.isMeasured()) {
            run.release();
        }
        Outcome outcome = completed ? Outcome.SERVED : Outcome.REFUSED;
        ended(all, passage, outcome);
        if (byClass.length > 0) {
            ended(byClass[passage.classIndex()], passage, outcome);
        }
    }

    void waitingChanged(Passage passage, int change) {
        all.waiting(change);
        if (byClass.length > 0) {
            byClass[passage.classIndex()].waiting(change);
        }
    }

    private static void began(GroupStatistics group, Passage passage) {
        group.arrived(passage.isMeasured(), 0);
        group.present(1);
    }

    private void ended(GroupStatistics group, Passage passage, Outcome outcome) {
        group.present(-1);
        group.left(passage.isMeasured(), outcome, passage.waited(), run.now() - passage.began());
    }
}
