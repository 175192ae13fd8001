package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;

import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.model.Batch;
import dev.lindley.model.Station;
import java.util.function.IntToDoubleFunction;

/** {@link Approach#CLOSED_FORM}: events over time, with the counts adjusted for each trace's first state. */
record ClosedFormMethod(Station station, ClassicalQueue queue, SufficientStatistics seen, double confidence) {
    Estimates estimate() {
        Batch batch = station.customers().batch();
        double added = overStarts(present -> queue.addedArrivals(station, present));
        double removed = overStarts(present -> queue.removedDepartures(station, present));
        Exposure.Rate arrivals = new Exposure.Rate(
                seen.customers() / batch.mean() + added, seen.arrivals().all().time());
        Exposure.Rate service = seen.service().all().plus(new Exposure.Rate(-removed, 0));
        // Counting customers in place of batches adds the variance of the sizes.
        double arrivalStages = seen.arrivals().shape() * arrivals.events() / Stages.relativeSecondMoment(batch);
        double serviceStages = seen.service().shape() * service.events();

        Findings findings = new Findings();
        addRate(findings, ARRIVAL_RATE, arrivals, arrivalStages);
        addRate(findings, SERVICE_RATE, service, serviceStages);
        if (arrivals.exists() && service.exists()) {
            double intensity = Parameter.intensityFactor(station) * arrivals.estimate() / service.estimate();
            findings.put(TRAFFIC_INTENSITY, Pivots.fisher(intensity, arrivalStages, serviceStages, confidence));
        }
        return findings.finish("approximate (chi-square and F at the adjusted counts)");
    }

    private void addRate(Findings findings, Parameter parameter, Exposure.Rate rate, double stages) {
        if (rate.exists()) {
            findings.put(parameter, Pivots.chiSquare(rate.estimate(), stages, confidence));
        } else if (rate.time() > 0) {
            findings.lack(
                    parameter, "the closed form is zero or negative in so small a sample; use the conditional method");
        } else {
            findings.lack(parameter, Findings.shortage(parameter, rate).orElseThrow());
        }
    }

    private double overStarts(IntToDoubleFunction ofPresent) {
        return seen.starts().stream()
                .mapToInt(SufficientStatistics.Start::present)
                .mapToDouble(ofPresent)
                .sum();
    }
}
