package dev.lindley.analytic.internal.coverage;

import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Law;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Models;
import java.util.function.Function;
import java.util.stream.Stream;

/** The laws that a method can take, and the condition that a station's laws be among them. */
public enum LawFamily {
    EXPONENTIAL("exponential"),
    ERLANG("exponential or erlang"),
    HYPEREXPONENTIAL("a mixture of exponentials"),
    PHASE_TYPE("of phase type"),
    CONSTANT("constant"),
    FINITE_VARIANCE("of finite variance");

    private final String description;

    LawFamily(String description) {
        this.description = description;
    }

    public boolean contains(Law law) {
        return switch (this) {
            case EXPONENTIAL -> law.exponentialRate().isPresent();
            case ERLANG -> LawTraits.of(law).stages() > 0;
            case HYPEREXPONENTIAL ->
                PhaseLaw.of(law).filter(PhaseLaw::isHyperexponential).isPresent();
            case PHASE_TYPE -> PhaseLaw.of(law).isPresent();
            case CONSTANT -> LawTraits.of(law).constant().isPresent();
            case FINITE_VARIANCE -> LawTraits.of(law).hasMoment(2);
        };
    }

    /** Every class's service law is of this family. */
    public Condition<Station> service() {
        return holds("service", customers -> Stream.of(customers.service()));
    }

    /** So is every law of the gaps between arrivals, or of a source's idle time. */
    public Condition<Station> gaps() {
        return holds(
                "interarrival",
                customers ->
                        Stream.ofNullable(customers.arrivals()).flatMap(arrivals -> Models.gapLaws(arrivals).stream()));
    }

    /** So is the patience of whoever may wait. */
    public Condition<Station> patience() {
        return holds("patience", customers -> Stream.ofNullable(customers.patience()))
                .onlyIf(Station::canWait);
    }

    private Condition<Station> holds(String role, Function<CustomerClass, Stream<Law>> laws) {
        return station -> obstacles(role, station.classes().stream().flatMap(laws));
    }

    /** One for each of these laws that is not of this family; the role says what they are the laws of. */
    public Stream<Obstacle> obstacles(String role, Stream<Law> laws) {
        return laws.filter(law -> !contains(law))
                .map(law -> new Obstacle.Unmet("cannot take the " + role + " law ("
                        + LawTraits.of(law).type() + ", which is not " + description + ")"));
    }
}
