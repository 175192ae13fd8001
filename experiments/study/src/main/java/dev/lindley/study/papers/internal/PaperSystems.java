package dev.lindley.study.papers.internal;

import dev.lindley.model.Batch;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The papers' systems. */
public final class PaperSystems {
    private PaperSystems() {}

    /** Rao's queue, by its arrival rate, its two loads and its thresholds. */
    public static Station hysteretic(double rate, double normalLoad, double highLoad, int u, int l) {
        return markovian(rate, normalLoad / rate)
                .control(List.of(new Level(highLoad / rate, u, l)))
                .build();
    }

    /** M/M/1 with arrivals at rate 1. */
    static Station uncontrolled(double load) {
        return markovian(1, load).build();
    }

    /** Machihara's infinite overflow group behind a loss group, with balanced hyperexponential holding times of mean 1. */
    public static Station overflow(double erlangs, int trunks, double cv) {
        Law holding = Hyperexponential.balanced(1, cv);
        Station primary = markovian(erlangs, 1)
                .service(holding)
                .servers(trunks)
                .capacity(trunks)
                .build();
        return Station.builder()
                .arrivals(new Overflow(List.of(primary)))
                .service(holding)
                .servers(Station.UNLIMITED)
                .build();
    }

    /** One station for each of the six systems of the estimation paper, by name. */
    public static Map<String, Station> estimation() {
        Map<String, Station> systems = new LinkedHashMap<>();
        systems.put("M/M/4/4", markovian(3, 1).servers(4).capacity(4).build());
        systems.put("M/M/1//5", markovian(0.1, 1).population(5).build());
        systems.put(
                "M/M/inf//5",
                markovian(0.5, 1).servers(Station.UNLIMITED).population(5).build());
        systems.put(
                "E3/M/1",
                markovian(0.6, 1).arrivals(Erlang.withMean(3, 1 / 0.6)).build());
        systems.put("M/E3/1", markovian(0.6, 1).service(Erlang.withMean(3, 1)).build());
        systems.put(
                "MX/M/1",
                markovian(0.3, 1).batch(new Batch.Table(List.of(0.5, 0.2, 0.3))).build());
        return systems;
    }

    private static Station.Builder markovian(double rate, double meanService) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(meanService));
    }
}
