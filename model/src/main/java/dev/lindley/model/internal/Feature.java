package dev.lindley.model.internal;

/**
 * A way in which a model differs from the simplest: one station, with one server, one class, unlimited room and single
 * patient customers whose gaps are independent, served in order of arrival. {@link Features} lists those of a model.
 *
 * <p>Whatever handles only some models (a solver, an estimator, the recursion, the writer) lists the features that it
 * covers. A new feature is then refused by all of them until one claims it.
 */
public enum Feature {
    OPEN_NETWORK("an open network"),
    CLOSED_NETWORK("a closed network"),
    SEVERAL_SERVERS("several servers"),
    INFINITE_SERVERS("infinitely many servers"),
    CAPACITY("a capacity"),
    POPULATION("a finite population"),
    CLASSES("classes"),
    BATCHES("batches"),
    PATIENCE("patience"),
    BALKING("balking"),
    CONTROL("control of the speed"),
    LCFS("last come, first served"),
    RANDOM_ORDER("service in random order"),
    PRIORITY("priorities"),
    PREEMPTION("preemption"),
    PROCESSOR_SHARING("processor sharing"),
    OWN_DISCIPLINE("a discipline of its own"),
    MARKOVIAN_ARRIVALS("a Markovian arrival process"),
    MARKOV_RENEWAL_ARRIVALS("Markov renewal arrivals"),
    OVERFLOW("overflow arrivals");

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    /** The words that complete "the model has". */
    public String label() {
        return label;
    }
}
