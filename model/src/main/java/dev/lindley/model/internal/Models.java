package dev.lindley.model.internal;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import java.util.List;
import java.util.stream.Stream;

/** The parts that a description is made of, for whatever must look at all of them. */
public final class Models {
    private Models() {}

    /** A network's stations, or the station itself. */
    public static List<Station> stations(Model model) {
        return model instanceof Network network ? network.stations() : List.of((Station) model);
    }

    /** The stations whose overflow the model is offered, without their own primary groups. */
    public static List<Station> primaryGroups(Model model) {
        return stations(model).stream()
                .flatMap(station -> station.classes().stream())
                .flatMap(customers ->
                        customers.arrivals() instanceof Overflow overflow ? overflow.from().stream() : Stream.empty())
                .toList();
    }

    /** The stations, and the primary groups at any remove. */
    public static Stream<Station> withPrimaryGroups(Model model) {
        return Stream.concat(
                stations(model).stream(), primaryGroups(model).stream().flatMap(Models::withPrimaryGroups));
    }

    /** The laws by which a process describes its gaps. Phases describe none, and an overflow has no gaps of its own. */
    public static List<Law> gapLaws(Arrivals arrivals) {
        return arrivals.accept(new GapLaws());
    }

    private static final class GapLaws implements ArrivalsVisitor<List<Law>> {
        @Override
        public List<Law> poisson(Poisson process) {
            return process.gaps().stream().toList();
        }

        @Override
        public List<Law> renewal(Renewal process) {
            return List.of(process.gap());
        }

        @Override
        public List<Law> markovian(MarkovianArrivals process) {
            return process.gaps().stream().toList();
        }

        @Override
        public List<Law> markovRenewal(MarkovRenewal process) {
            return process.transitions().stream()
                    .map(MarkovRenewal.Transition::time)
                    .toList();
        }

        @Override
        public List<Law> overflow(Overflow process) {
            return List.of();
        }
    }
}
