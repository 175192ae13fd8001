package dev.lindley.analytic.internal.coverage;

import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.LawTraits;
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
                        Stream.ofNullable(customers.arrivals()).flatMap(arrivals -> arrivals.accept(new GapLaws())));
    }

    /** So is the patience of whoever may wait. */
    public Condition<Station> patience() {
        return holds("patience", customers -> Stream.ofNullable(customers.patience()))
                .onlyIf(Station::canWait);
    }

    private Condition<Station> holds(String role, Function<CustomerClass, Stream<Law>> laws) {
        return station -> station.classes().stream()
                .flatMap(laws)
                .filter(law -> !contains(law))
                .map(law -> new Obstacle.Unmet("cannot take the " + role + " law ("
                        + LawTraits.of(law).type() + ", which is not " + description + ")"));
    }

    /** The laws that a process is described by. The kind of process is a feature, and is covered as one. */
    private static final class GapLaws implements ArrivalsVisitor<Stream<Law>> {
        @Override
        public Stream<Law> poisson(Poisson process) {
            return process.gaps().stream();
        }

        @Override
        public Stream<Law> renewal(Renewal process) {
            return Stream.of(process.gap());
        }

        @Override
        public Stream<Law> markovian(MarkovianArrivals process) {
            return process.gaps().stream();
        }

        @Override
        public Stream<Law> markovRenewal(MarkovRenewal process) {
            return process.transitions().stream().map(MarkovRenewal.Transition::time);
        }

        @Override
        public Stream<Law> overflow(Overflow process) {
            return Stream.empty();
        }
    }
}
