package dev.lindley.model;

import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Servers with one waiting line.
 *
 * @param capacity the most customers present, those in service included
 * @param population the number of sources; if it is limited, the arrivals describe one idle source
 * @param control levels 1, 2, ... of hysteretic control; level 0 is the service law's own speed
 */
public record Station(
        String name,
        List<CustomerClass> classes,
        int servers,
        int capacity,
        int population,
        Discipline discipline,
        List<Level> control,
        Map<Metric, Double> costs)
        implements Model {
    /** Infinitely many servers, unlimited room or an unlimited population. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Station {
        classes = List.copyOf(classes);
        control = List.copyOf(control);
        costs = Metrics.prices(costs);
        Require.that(!classes.isEmpty() && classes.size() <= 100, "classes", "must number 1 to 100");
        Require.that(
                classes.stream().map(CustomerClass::name).distinct().count() == classes.size(),
                "classes",
                "two classes have the same name");
        Require.that(
                classes.size() == 1 || classes.stream().noneMatch(c -> c.name().isEmpty()),
                "classes",
                "each needs a name");
        Require.between("servers", servers, 1, UNLIMITED);
        Require.between("population", population, 1, UNLIMITED);
        Require.that(
                capacity >= servers,
                "capacity",
                "counts those in service too, so it must be at least the number of servers ("
                        + (servers == UNLIMITED ? "infinite" : servers) + "), not " + capacity);
        if (population != UNLIMITED) {
            CustomerClass first = classes.get(0);
            Require.that(
                    classes.size() == 1 && first.batch().isSingle(), "population", "cannot go with classes or batches");
            Require.that(
                    first.arrivals() != null && first.arrivals().gaps().isPresent(),
                    "population",
                    "needs arrivals that describe one idle source: poisson, or a law of its idle time");
        }
        if (!control.isEmpty()) {
            Require.that(
                    classes.size() == 1,
                    "control",
                    "sets the mean of one service law, so it cannot go with several classes");
            Require.that(
                    discipline != Discipline.Standard.PROCESSOR_SHARING, "control", "cannot go with processor sharing");
            Require.that(control.size() <= 100, "control", "may have at most 100 levels");
        }
        for (int k = 0; k < control.size(); k++) {
            int above = control.get(k).above();
            Require.that(
                    k == 0 || above > control.get(k - 1).above(),
                    "control." + k + ".above",
                    "must exceed that of the level before");
            Require.that(
                    above < Math.min(capacity, population),
                    "control." + k + ".above",
                    "can never be passed, since at most " + Math.min(capacity, population) + " customers are present");
        }
        Require.that(
                discipline != Discipline.Standard.PROCESSOR_SHARING
                        || classes.stream().allMatch(CustomerClass::isPatient),
                "discipline",
                "nobody waits under processor sharing, so patience and balking do not apply");
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** This station with other classes, and all else the same. */
    public Station withClasses(List<CustomerClass> others) {
        return new Station(name, others, servers, capacity, population, discipline, control, costs);
    }

    /** The first class, which in most stations is the only one. */
    public CustomerClass customers() {
        return classes.get(0);
    }

    /** The first class's arrivals. */
    public Arrivals arrivals() {
        Arrivals arrivals = customers().arrivals();
        if (arrivals == null) {
            throw new BadInputException("arrivals", "is missing");
        }
        return arrivals;
    }

    /** The first class's service law. */
    public Law service() {
        return customers().service();
    }

    public boolean hasClasses() {
        return !customers().name().isEmpty();
    }

    /** The most customers who can be present. */
    public int room() {
        return Math.min(capacity, population);
    }

    public boolean canWait() {
        return servers < room() && discipline != Discipline.Standard.PROCESSOR_SHARING;
    }

    /** Whether everyone who arrives is served in the end. Patience and balking lose nobody where nobody can wait. */
    public boolean isLossless() {
        return capacity >= population && (!canWait() || classes.stream().allMatch(CustomerClass::isPatient));
    }

    /** The mean service time at a level of control, from 0. */
    public double meanServiceAt(int level) {
        return level == 0 ? service().mean() : control.get(level - 1).mean();
    }

    /** Checks that the station can stand alone, outside a network. */
    public void requireArrivals() {
        for (CustomerClass c : classes) {
            Require.that(
                    c.arrivals() != null,
                    hasClasses() ? "classes." + c.name() + ".arrivals" : "arrivals",
                    "is missing");
        }
    }

    @Override
    public Optional<String> instability() {
        return overload("the queue", c -> c.offeredRate().orElse(0));
    }

    /** Compares the work that a very long line would still be offered with what the servers can do. */
    Optional<String> overload(String subject, ToDoubleFunction<CustomerClass> rate) {
        if (room() != UNLIMITED || servers == UNLIMITED) {
            return Optional.empty();
        }
        double slowdown = meanServiceAt(control.size()) / service().mean();
        double load = classes.stream()
                        .filter(c -> c.patience() == null)
                        .mapToDouble(c -> rate.applyAsDouble(c)
                                * c.balking().joining(UNLIMITED)
                                * c.service().mean())
                        .sum()
                * slowdown
                / servers;
        return load < 1 - 1e-13
                ? Optional.empty()
                : Optional.of(subject + " is unstable: its load" + (control.isEmpty() ? "" : " at the top level")
                        + " is " + Text.number(load)
                        + ", and must be below 1 (add servers, serve faster or set a capacity)");
    }

    /** Builds a station: by default one server, first come first served, unlimited room. */
    public static final class Builder {
        private String name = "";
        private List<CustomerClass> classes = List.of();
        private @Nullable Arrivals arrivals;
        private @Nullable Law service;
        private Batch batch = Batch.single();
        private @Nullable Law patience;
        private Balking balking = Balking.NEVER;
        private int servers = 1;
        private int capacity = UNLIMITED;
        private int population = UNLIMITED;
        private Discipline discipline = Discipline.Standard.FCFS;
        private List<Level> control = List.of();
        private Map<Metric, Double> costs = Map.of();

        private Builder() {}

        private Builder(Station station) {
            name(station.name)
                    .servers(station.servers)
                    .capacity(station.capacity)
                    .population(station.population);
            discipline(station.discipline).control(station.control).costs(station.costs);
            if (station.hasClasses()) {
                classes = station.classes;
            } else {
                CustomerClass only = station.customers();
                arrivals = only.arrivals();
                service(only.service())
                        .batch(only.batch())
                        .patience(only.patience())
                        .balking(only.balking());
            }
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder arrivals(Arrivals value) {
            arrivals = value;
            return this;
        }

        /** Arrivals separated by independent gaps with this law. */
        public Builder arrivals(Law gap) {
            return arrivals(new Renewal(gap));
        }

        public Builder service(Law value) {
            service = value;
            return this;
        }

        public Builder batch(Batch value) {
            batch = value;
            return this;
        }

        public Builder patience(@Nullable Law value) {
            patience = value;
            return this;
        }

        public Builder balking(Balking value) {
            balking = value;
            return this;
        }

        /** Several classes, highest priority first, in place of arrivals, service, batch, patience and balking. */
        public Builder classes(List<CustomerClass> value) {
            classes = value;
            return this;
        }

        public Builder servers(int value) {
            servers = value;
            return this;
        }

        public Builder capacity(int value) {
            capacity = value;
            return this;
        }

        public Builder population(int value) {
            population = value;
            return this;
        }

        public Builder discipline(Discipline value) {
            discipline = value;
            return this;
        }

        public Builder control(List<Level> value) {
            control = value;
            return this;
        }

        public Builder costs(Map<Metric, Double> value) {
            costs = value;
            return this;
        }

        public Station build() {
            List<CustomerClass> all = classes;
            if (all.isEmpty()) {
                if (service == null) {
                    throw new BadInputException("service", "is missing");
                }
                all = List.of(new CustomerClass("", arrivals, service, batch, patience, balking));
            } else {
                Require.that(
                        arrivals == null
                                && service == null
                                && patience == null
                                && batch.isSingle()
                                && balking.isNever(),
                        "classes",
                        "each class has its own arrivals, service, batch, patience and balking; the station has none");
            }
            return new Station(name, all, servers, capacity, population, discipline, control, costs);
        }
    }
}
