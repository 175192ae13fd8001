package example;

import dev.lindley.model.Exponential;
import dev.lindley.model.Outcome;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.station.Facility;
import dev.lindley.simulator.statistics.TimeAverage;

/** M/M/1 without a waiting room: whoever finds the server busy goes into orbit and tries again later. */
record RetrialQueue(double rate, double serviceRate, double retryRate) implements Scenario {
    @Override
    public void build(Run run) {
        Station desk = Station.builder()
                .name("desk")
                .service(Exponential.withRate(serviceRate))
                .capacity(1)
                .build();
        Facility server = Facility.of(run, desk);
        Sampler pause = run.sampler("retry", Exponential.withRate(retryRate));
        TimeAverage orbit = run.timeAverage("orbit");

        run.arrivals("arrivals", Poisson.withRate(rate), () -> server.arrive(0));
        server.onExit(customer -> {
            if (customer.outcome() == Outcome.REFUSED) {
                orbit.add(1);
                run.schedule(pause.next(), () -> {
                    orbit.add(-1);
                    server.arrive(0);
                });
            }
        });
    }
}
