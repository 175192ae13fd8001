package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.estimation.RateLikelihood.Piece;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a set of traces says about a station's rates.
 *
 * @param rates the events and the time at risk behind each rate
 * @param wholeGaps whether each trace ends at an arrival after whole Erlang gaps, so that the chi-square law is exact
 * @param wholeServices likewise, whether each ends with its last customer gone
 * @param customers the arrivals, each member of a batch counted
 */
record SufficientStatistics(
        Map<Parameter, Exposure.Rate> rates,
        List<Start> starts,
        RateLikelihood arrivals,
        RateLikelihood service,
        boolean wholeGaps,
        boolean wholeServices,
        double customers) {
    /** How one trace begins: the number present, and the Erlang duration in progress if its start is hidden. */
    record Start(int present, @Nullable Piece gap, @Nullable Piece service) {}

    static SufficientStatistics of(Station station, List<Trace> traces, boolean refusalsLogged) {
        Map<Parameter, Exposure.Rate> rates = new LinkedHashMap<>();
        List<Start> starts = new ArrayList<>();
        List<Piece> gaps = new ArrayList<>();
        List<Piece> services = new ArrayList<>();
        double customers = 0;
        for (Trace trace : traces) {
            Exposure exposure = new Exposure(station, trace.from(), trace.until(), refusalsLogged, true);
            trace.replay(exposure);
            exposure.rates(trace.closing())
                    .forEach((parameter, rate) -> rates.merge(parameter, rate, Exposure.Rate::plus));
            customers += exposure.customers();
            List<Piece> cutGaps = cutGaps(trace);
            List<Piece> cutServices = cutServices(trace);
            gaps.addAll(cutGaps);
            services.addAll(cutServices);
            starts.add(new Start(trace.initial(), hidden(cutGaps), hidden(cutServices)));
        }
        RateLikelihood arrivals = new RateLikelihood(
                station.arrivals().gaps().orElseThrow(), requireNonNull(rates.get(ARRIVAL_RATE)), gaps);
        RateLikelihood service =
                new RateLikelihood(station.service(), requireNonNull(rates.get(SERVICE_RATE)), services);
        rates.put(ARRIVAL_RATE, arrivals.all());
        rates.put(SERVICE_RATE, service.all());
        // Without memory, a gap whose start is hidden is as good as a whole one.
        boolean wholeGaps =
                arrivals.stages() > 0 && gaps.stream().allMatch(gap -> gap.finished() && arrivals.stages() == 1);
        boolean wholeServices = service.stages() > 0
                && services.isEmpty()
                && station.control().isEmpty()
                && traces.stream().allMatch(SufficientStatistics::endsAtDeparture);
        return new SufficientStatistics(rates, starts, arrivals, service, wholeGaps, wholeServices, customers);
    }

    private static boolean endsAtDeparture(Trace trace) {
        return IntStream.range(0, trace.size()).anyMatch(i -> trace.end(i) == trace.until());
    }

    private static @Nullable Piece hidden(List<Piece> pieces) {
        return pieces.stream().filter(Piece::startHidden).findFirst().orElse(null);
    }

    private static List<Piece> cutGaps(Trace trace) {
        int first = 0;
        while (first < trace.size() && trace.arrival(first) <= trace.from()) {
            first++;
        }
        boolean hidden = first == 0 || trace.arrival(first - 1) < trace.from();
        if (first == trace.size()) {
            return List.of(new Piece(trace.closing() - trace.from(), hidden, false));
        }
        List<Piece> pieces = new ArrayList<>();
        if (hidden) {
            pieces.add(new Piece(trace.arrival(first) - trace.from(), true, true));
        }
        double last = trace.arrival(trace.size() - 1);
        if (last < trace.closing()) {
            pieces.add(new Piece(trace.closing() - last, false, false));
        }
        return pieces;
    }

    private static List<Piece> cutServices(Trace trace) {
        return IntStream.range(0, trace.size())
                .filter(i -> !Double.isNaN(trace.start(i))
                        && trace.end(i) > trace.from()
                        && (trace.start(i) < trace.from() || trace.outcome(i) == Outcome.PRESENT))
                .mapToObj(i -> new Piece(
                        Math.min(trace.end(i), trace.until()) - Math.max(trace.start(i), trace.from()),
                        trace.start(i) < trace.from(),
                        trace.outcome(i) != Outcome.PRESENT))
                .toList();
    }
}
