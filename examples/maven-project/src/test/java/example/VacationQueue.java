package example;

import dev.lindley.model.Law;
import dev.lindley.model.Poisson;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Tally;
import java.util.ArrayDeque;
import java.util.Queue;

/** M/G/1 whose server takes a vacation whenever it finds the line empty. */
record VacationQueue(double rate, Law service, Law vacation) implements Scenario {
    @Override
    public void build(Run run) {
        Queue<Double> line = new ArrayDeque<>();
        Sampler services = run.sampler("service", service);
        Sampler vacations = run.sampler("vacation", vacation);
        Tally waits = run.tally("Wq");

        run.arrivals("arrivals", Poisson.withRate(rate), () -> line.add(run.now()));
        run.schedule(0, new Runnable() {
            @Override
            public void run() {
                if (line.isEmpty()) {
                    run.schedule(vacations.next(), this);
                } else {
                    waits.add(run.now() - line.remove());
                    run.schedule(services.next(), this);
                }
            }
        });
    }
}
