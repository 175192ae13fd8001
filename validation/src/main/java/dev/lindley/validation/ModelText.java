package dev.lindley.validation;

import static dev.lindley.model.internal.Text.number;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.internal.ArrivalsVisitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A model as a person would describe it, for the message of a failed assertion. */
final class ModelText {
    /** A longer list would bury the evidence. */
    private static final int MOST_LISTED = 8;

    private ModelText() {}

    static String of(Model model) {
        String text = model instanceof Network network ? network(network) : station((Station) model);
        return model.name().isEmpty() ? text : "'" + model.name() + "', " + text;
    }

    private static String network(Network network) {
        int customers = network.population().values().stream().mapToInt(n -> n).sum();
        return (network.isClosed()
                        ? "a closed network with " + count(customers, "customer") + " and "
                        : "an open network with ")
                + count(network.stations().size(), "station") + ": " + list(network.stations(), ModelText::of, "; ")
                + (network.routes().isEmpty() ? "" : "; routes " + list(network.routes(), ModelText::route, ", "));
    }

    private static String route(Route route) {
        return route.from() + " to " + route.to()
                + (route.customerClass().isEmpty() ? "" : " for " + route.customerClass())
                + (route.probability() == 1 ? "" : " with probability " + number(route.probability()));
    }

    private static String station(Station station) {
        List<String> parts = new ArrayList<>();
        parts.add(list(
                station.classes(),
                c -> c.name().isEmpty() ? customers(c) : "class '" + c.name() + "' (" + customers(c) + ")",
                ", "));
        if (station.capacity() != Station.UNLIMITED) {
            parts.add("room for " + station.capacity());
        }
        if (station.population() != Station.UNLIMITED) {
            parts.add("a population of " + station.population());
        }
        if (station.discipline() != Discipline.Standard.FCFS) {
            parts.add(discipline(station.discipline()));
        }
        station.control()
                .forEach(level -> parts.add("mean service " + number(level.mean()) + " from above " + level.above()
                        + " present until below " + level.below()));
        return kind(station) + " with " + String.join(", ", parts);
    }

    /** Kendall's notation, which has no place for classes or for a station that is fed by others. */
    private static String kind(Station station) {
        boolean unlimited = station.servers() == Station.UNLIMITED;
        Arrivals arrivals = station.classes().get(0).arrivals();
        if (station.classes().size() > 1 || arrivals == null) {
            return unlimited ? "infinitely many servers" : count(station.servers(), "server");
        }
        CustomerClass only = station.classes().get(0);
        return arrivals.accept(new Processes()).letter() + (only.batch().equals(Batch.single()) ? "" : "[X]") + "/"
                + LawText.of(only.service()).letter() + "/" + (unlimited ? "inf" : station.servers())
                + (station.capacity() == Station.UNLIMITED ? "" : "/" + station.capacity());
    }

    private static String customers(CustomerClass c) {
        List<String> parts = new ArrayList<>();
        Optional.ofNullable(c.arrivals())
                .ifPresent(process -> parts.add(process.accept(new Processes()).words()));
        if (!c.batch().equals(Batch.single())) {
            parts.add("batches of mean size " + number(c.batch().mean()));
        }
        parts.add("service " + LawText.of(c.service()).words());
        Law patience = c.patience();
        if (patience != null) {
            parts.add("patience " + LawText.of(patience).words());
        }
        if (!c.balking().isNever()) {
            parts.add("balking");
        }
        return String.join(", ", parts);
    }

    private static String discipline(Discipline discipline) {
        if (!(discipline instanceof Discipline.Standard standard)) {
            return "a discipline of its own";
        }
        return switch (standard) {
            case FCFS -> "first come first served";
            case LCFS -> "last come first served";
            case RANDOM -> "service in random order";
            case PRIORITY -> "priorities";
            case PREEMPTIVE -> "preemptive priorities";
            case PROCESSOR_SHARING -> "processor sharing";
        };
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static <T> String list(List<T> items, Function<T, String> text, String separator) {
        return items.stream().limit(MOST_LISTED).map(text).collect(Collectors.joining(separator))
                + (items.size() > MOST_LISTED ? separator + "and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    private static final class Processes implements ArrivalsVisitor<LawText> {
        @Override
        public LawText poisson(Poisson process) {
            return new LawText("M", "Poisson arrivals at rate " + number(process.rate()));
        }

        @Override
        public LawText renewal(Renewal process) {
            LawText gaps = LawText.of(process.gap());
            return new LawText(gaps.letter(), "gaps " + gaps.words());
        }

        @Override
        public LawText markovian(MarkovianArrivals process) {
            return new LawText(
                    "MAP",
                    "Markovian arrivals of " + count(process.d0().size(), "phase") + " at rate "
                            + number(process.meanRate().orElseThrow()));
        }

        @Override
        public LawText markovRenewal(MarkovRenewal process) {
            return new LawText(
                    "SM",
                    "Markov renewal arrivals at rate "
                            + number(process.meanRate().orElseThrow()));
        }

        @Override
        public LawText overflow(Overflow process) {
            return new LawText("G", "the overflow of (" + list(process.from(), ModelText::of, "; ") + ")");
        }
    }
}
