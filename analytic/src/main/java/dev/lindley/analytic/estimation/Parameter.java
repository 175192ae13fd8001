package dev.lindley.analytic.estimation;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The name of something that is estimated. */
public record Parameter(String name) implements Serializable {
    /** Of batches where there are batches, and of one idle source where the population is finite. */
    public static final Parameter ARRIVAL_RATE = new Parameter("arrival_rate");

    public static final Parameter SERVICE_RATE = new Parameter("service_rate");
    /** Arrival rate × mean batch / (service rate × servers); infinitely many servers count as one. */
    public static final Parameter TRAFFIC_INTENSITY = new Parameter("traffic_intensity");

    public static final Parameter PATIENCE_RATE = new Parameter("patience_rate");
    public static final Parameter BATCH_MEAN = new Parameter("batch_mean");

    /** The service rate at a level of control. */
    public static Parameter serviceRate(int level) {
        return level == 0 ? SERVICE_RATE : new Parameter("level" + level + "_service_rate");
    }

    /** The true values at a station. */
    public static Map<Parameter, Double> valuesAt(Station station) {
        Map<Parameter, Double> values = new LinkedHashMap<>();
        station.arrivals().meanRate().ifPresent(rate -> {
            values.put(ARRIVAL_RATE, rate);
            values.put(
                    TRAFFIC_INTENSITY,
                    intensityFactor(station) * rate * station.service().mean());
        });
        for (int level = 0; level <= station.control().size(); level++) {
            values.put(serviceRate(level), 1 / station.meanServiceAt(level));
        }
        Law patience = station.customers().patience();
        if (patience != null) {
            values.put(PATIENCE_RATE, 1 / patience.mean());
        }
        values.put(BATCH_MEAN, station.customers().batch().mean());
        return values;
    }

    /** The station with its laws rescaled to these rates. Other parameters are ignored. */
    public static Station apply(Station station, Map<Parameter, Double> rates) {
        BiFunction<Law, Parameter, Law> rescale = (law, rate) ->
                rates.containsKey(rate) ? law.scaled(1 / (requireNonNull(rates.get(rate)) * law.mean())) : law;
        Station.Builder b = station.toBuilder().service(rescale.apply(station.service(), SERVICE_RATE));
        station.arrivals()
                .gaps()
                .map(gap -> rescale.apply(gap, ARRIVAL_RATE))
                .ifPresent(gap ->
                        b.arrivals(gap.exponentialRate().isPresent() ? new Poisson(1 / gap.mean()) : new Renewal(gap)));
        Law patience = station.customers().patience();
        if (patience != null) {
            b.patience(rescale.apply(patience, PATIENCE_RATE));
        }
        return b.control(IntStream.range(0, station.control().size())
                        .mapToObj(k -> {
                            Level level = station.control().get(k);
                            return new Level(
                                    1 / rates.getOrDefault(serviceRate(k + 1), 1 / level.mean()),
                                    level.above(),
                                    level.below());
                        })
                        .toList())
                .build();
    }

    static double intensityFactor(Station station) {
        return station.customers().batch().mean() / (station.servers() == Station.UNLIMITED ? 1 : station.servers());
    }

    @Override
    public String toString() {
        return name;
    }
}
