package dev.lindley.benchmarks;

import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;

/** The three loads on which speed is compared. */
public enum Load {
    MM1(0.9, 1),
    MM100(90, 100),
    MMINF(10_000, Station.UNLIMITED);

    final double rate;
    final int servers;

    Load(double rate, int servers) {
        this.rate = rate;
        this.servers = servers;
    }

    Station station() {
        return Station.builder()
                .arrivals(Poisson.withRate(rate))
                .service(Exponential.withMean(1))
                .servers(servers)
                .build();
    }
}
