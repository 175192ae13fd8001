package dev.lindley.simulator.station;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.assembly.Assembly;
import dev.lindley.simulator.internal.parts.ServiceCentre;
import dev.lindley.simulator.kernel.Kernel;
import dev.lindley.simulator.run.Run;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A station at work in a scenario of your own: its waiting line, servers, patience, control and metrics. */
public final class Facility {
    private final ServiceCentre centre;
    private final int classes;
    private Consumer<Customer> exit = customer -> {};

    private Facility(ServiceCentre centre, int classes) {
        this.centre = centre;
        this.classes = classes;
    }

    /**
     * A facility whose metrics take the station's name as their prefix. Two facilities cannot share a name, nor a
     * facility's metric the name of a statistic. Several may go without a name, and then give no metrics.
     *
     * <p>Customers come only through {@link #arrive}, one for each call and as many as you send. So whatever describes
     * the station's own source has no effect: its arrivals, its batches and its population. Nor have its costs, since
     * a scenario has no metric {@code cost}.
     */
    public static Facility of(Run run, Station station) {
        Station served = withoutSource(station);
        Facility facility =
                new Facility(Assembly.facility(run, served), station.classes().size());
        run.state().names().declare(served, run.needs()).ifPresent(withdrawal -> {
            run.observe(withdrawal);
            run.follow(withdrawal);
        });
        facility.centre.onExit(visit -> facility.exit.accept(new Customer(visit)));
        return facility;
    }

    /** Adds a listener for every customer who leaves, served or not. */
    public void onExit(Consumer<Customer> listener) {
        exit = exit.andThen(listener);
    }

    /** The number waiting or in service, with any who have been sent and enter later in this instant. */
    public int present() {
        return centre.present();
    }

    /**
     * A customer of the given class (0 if there are none) arrives now. It enters during the call, unless that would
     * {@linkplain Kernel#arrivalMustWait() overtake} other events of this instant; then it enters after them.
     */
    public void arrive(int classIndex) {
        if (classIndex < 0 || classIndex >= classes) {
            throw new BadInputException("classIndex", "must be between 0 and " + (classes - 1) + ", not " + classIndex);
        }
        centre.arrive(classIndex, null);
    }

    /** The statistics would otherwise take a population for a bound on the number present, and rule out waits and losses. */
    private static Station withoutSource(Station station) {
        List<CustomerClass> classes = station.classes().stream()
                .map(c -> new CustomerClass(c.name(), null, c.service(), Batch.single(), c.patience(), c.balking()))
                .toList();
        return station.toBuilder()
                .population(Station.UNLIMITED)
                .costs(Map.of())
                .build()
                .withClasses(classes);
    }
}
