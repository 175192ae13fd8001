package dev.lindley.simulator.internal.parts;

import dev.lindley.simulator.run.internal.Regime;
import java.util.List;

/**
 * The opposite of a {@link Congestion}, for the station at which a closed network's customers start: there every run
 * begins in the crowd, and it is the short line that may go unseen.
 *
 * @param elsewhere a station at which the whole population can be gathered
 */
public record Relief(ServiceCentre home, ServiceCentre elsewhere, int population) implements Regime {
    /** None unless the home station can be congested. */
    public static List<Regime> of(ServiceCentre home, ServiceCentre elsewhere, int population) {
        return Congestion.allAt(home).isEmpty() ? List.of() : List.of(new Relief(home, elsewhere, population));
    }

    @Override
    public String name() {
        return "a short line at '" + home.streams().scope() + "'";
    }

    @Override
    public double briefEpisode() {
        return Congestion.DRAIN * population;
    }

    @Override
    public void enter() {
        elsewhere.gather(population);
    }

    @Override
    public boolean isEntering() {
        return elsewhere.isGathering();
    }

    @Override
    public int mode() {
        return home.level();
    }

    @Override
    public long backlog() {
        return (long) population - home.present();
    }
}
