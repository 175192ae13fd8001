package dev.lindley.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Arrivals;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.internal.ArrivalsVisitor;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert;

/** Short ways to write the tests' models, and to change their unit of time. */
public final class Models {
    private Models() {}

    /** M/M/1 with a mean service time of 1. */
    public static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    /** M/G/S/S. */
    public static Station group(double rate, int trunks, Law holding) {
        return queue(rate).service(holding).servers(trunks).capacity(trunks).build();
    }

    public static Station overflow(Law holding, int trunks, Station... primaries) {
        return group(1, trunks, holding).toBuilder()
                .arrivals(new Overflow(List.of(primaries)))
                .build();
    }

    public static CustomerClass customers(String name, double rate, Law service) {
        return CustomerClass.of(name, Poisson.withRate(rate), service);
    }

    public static Station.Builder classes(Discipline discipline, CustomerClass... classes) {
        return Station.builder().classes(List.of(classes)).discipline(discipline);
    }

    /** A network's station without arrivals of its own. */
    public static Station.Builder node(String name, Law service) {
        return Station.builder().name(name).service(service);
    }

    /** Two stations in a row. */
    public static Network tandem(Station.Builder first, Station.Builder second) {
        return Network.open(List.of(first.name("a").build(), second.name("b").build()), List.of(Route.of("a", "b", 1)));
    }

    /** Two stations in a closed loop. */
    public static Network cycle(Station.Builder first, Station.Builder second, int population) {
        return Network.closed(
                List.of(first.name("a").build(), second.name("b").build()),
                List.of(Route.of("a", "b", 1), Route.of("b", "a", 1)),
                population);
    }

    /** A Poisson process whose rate is {@code low} and {@code high} in turn, each left at the rate {@code switching}. */
    public static MarkovianArrivals modulated(double low, double high, double switching) {
        return new MarkovianArrivals(
                List.of(List.of(-switching - low, switching), List.of(switching, -switching - high)),
                List.of(List.of(low, 0.0), List.of(0.0, high)));
    }

    /** Gaps with the two laws in turn. */
    public static MarkovRenewal alternating(Law first, Law second) {
        return new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("a", "b", 1, first), new MarkovRenewal.Transition("b", "a", 1, second)));
    }

    public static void assertRefused(
            NoAnswerException.Kind kind, ThrowableAssert.ThrowingCallable question, String... words) {
        assertThatThrownBy(question).isInstanceOfSatisfying(NoAnswerException.class, refusal -> {
            assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(kind);
            assertThat(refusal.getMessage()).contains(words);
        });
    }

    /** The same model with every duration multiplied by a factor. */
    public static Model scaled(Model model, double factor) {
        if (model instanceof Network network) {
            List<Station> stations = network.stations().stream()
                    .map(station -> scaled(station, factor))
                    .toList();
            return new Network("", stations, network.routes(), network.population(), Map.of());
        }
        return scaled((Station) model, factor);
    }

    private static Station scaled(Station station, double factor) {
        List<CustomerClass> classes = station.classes().stream()
                .map(c -> new CustomerClass(
                        c.name(),
                        c.arrivals() == null ? null : c.arrivals().accept(new Scaling(factor)),
                        c.service().scaled(factor),
                        c.batch(),
                        c.patience() == null ? null : c.patience().scaled(factor),
                        c.balking()))
                .toList();
        List<Level> control = station.control().stream()
                .map(level -> new Level(level.mean() * factor, level.above(), level.below()))
                .toList();
        return new Station(
                station.name(),
                classes,
                station.servers(),
                station.capacity(),
                station.population(),
                station.discipline(),
                control,
                Map.of());
    }

    private record Scaling(double factor) implements ArrivalsVisitor<Arrivals> {
        @Override
        public Arrivals poisson(Poisson process) {
            return Poisson.withRate(process.rate() / factor);
        }

        @Override
        public Arrivals renewal(Renewal process) {
            return new Renewal(process.gap().scaled(factor));
        }

        @Override
        public Arrivals markovian(MarkovianArrivals process) {
            return new MarkovianArrivals(slower(process.d0()), slower(process.d1()));
        }

        @Override
        public Arrivals markovRenewal(MarkovRenewal process) {
            return new MarkovRenewal(process.transitions().stream()
                    .map(t -> new MarkovRenewal.Transition(
                            t.from(), t.to(), t.probability(), t.time().scaled(factor)))
                    .toList());
        }

        @Override
        public Arrivals overflow(Overflow process) {
            return new Overflow(
                    process.from().stream().map(group -> scaled(group, factor)).toList());
        }

        private List<List<Double>> slower(List<List<Double>> rates) {
            return rates.stream()
                    .map(row -> row.stream().map(rate -> rate / factor).toList())
                    .toList();
        }
    }
}
