package dev.lindley.analytic.estimation;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Law;
import dev.lindley.model.Outcome;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a set of traces says about a station's rates. */
final class Evidence {
    /** How one trace begins: the number present, and the Erlang duration in progress if its start is hidden. */
    record Start(int present, RateLikelihood.@Nullable Piece gap, RateLikelihood.@Nullable Piece service) {}

    final Map<Parameter, Exposure.Rate> rates = new LinkedHashMap<>();
    final List<Start> starts = new ArrayList<>();
    final RateLikelihood arrivals;
    final RateLikelihood service;
    /** Whether each trace ends at an arrival, or with its last customer gone, so that the chi-square law is exact. */
    final boolean wholeGaps;

    final boolean wholeServices;
    final double customers;

    Evidence(Station station, List<Trace> traces, boolean refusalsLogged) {
        Law gap = station.arrivals().gaps().orElseThrow();
        List<RateLikelihood.Piece> gaps = new ArrayList<>();
        List<RateLikelihood.Piece> services = new ArrayList<>();
        double count = 0;
        boolean endsAtArrival = true;
        boolean drained = true;
        for (Trace trace : traces) {
            Exposure exposure = new Exposure(station, trace.from(), trace.until(), refusalsLogged, true);
            trace.replay(exposure);
            exposure.rates(trace.closing())
                    .forEach((parameter, rate) -> rates.merge(parameter, rate, Exposure.Rate::plus));
            count += exposure.customers();
            List<RateLikelihood.Piece> cutGaps = cutGaps(trace);
            List<RateLikelihood.Piece> cutServices = cutServices(trace);
            gaps.addAll(cutGaps);
            services.addAll(cutServices);
            starts.add(new Start(trace.initial(), hidden(cutGaps), hidden(cutServices)));
            endsAtArrival &= cutGaps.stream().allMatch(piece -> piece.finished() && RateLikelihood.stages(gap) == 1);
            drained &= cutServices.isEmpty()
                    && IntStream.range(0, trace.size()).anyMatch(i -> trace.end(i) == trace.until());
        }
        customers = count;
        arrivals = new RateLikelihood(gap, requireNonNull(rates.get(Parameter.ARRIVAL_RATE)), gaps);
        service = new RateLikelihood(station.service(), requireNonNull(rates.get(Parameter.SERVICE_RATE)), services);
        wholeGaps = endsAtArrival && RateLikelihood.stages(gap) > 0;
        wholeServices = drained
                && RateLikelihood.stages(station.service()) > 0
                && station.control().isEmpty();
    }

    /** The full log-likelihood. The hidden stage of an Erlang duration is summed out under its steady-state probabilities. */
    double stationaryLogLikelihood(Station station, Family family, double arrivalRate, double serviceRate) {
        Family.FirstState first =
                family.firstState(station, Parameter.intensityFactor(station) * arrivalRate / serviceRate);
        boolean erlangGaps = family == Family.ERLANG_ARRIVALS;
        RateLikelihood side = erlangGaps ? arrivals : service;
        int stages = (int) side.shape;
        double sum = arrivals.logLikelihoodOfKnown(arrivalRate) + service.logLikelihoodOfKnown(serviceRate);
        for (Start start : starts) {
            RateLikelihood.Piece piece = erlangGaps ? start.gap() : start.service();
            double probability = 0;
            for (int left = piece == null ? stages : 1; left <= stages; left++) {
                probability += first.probability(start.present(), left)
                        * (piece == null || stages == 1
                                ? 1
                                : side.given(piece, left, erlangGaps ? arrivalRate : serviceRate));
            }
            sum += Math.log(probability);
        }
        return sum;
    }

    private static RateLikelihood.@Nullable Piece hidden(List<RateLikelihood.Piece> pieces) {
        return pieces.stream()
                .filter(RateLikelihood.Piece::startHidden)
                .findFirst()
                .orElse(null);
    }

    private static List<RateLikelihood.Piece> cutGaps(Trace trace) {
        int first = 0;
        while (first < trace.size() && trace.arrival(first) <= trace.from()) {
            first++;
        }
        boolean hidden = first == 0 || trace.arrival(first - 1) < trace.from();
        if (first == trace.size()) {
            return List.of(new RateLikelihood.Piece(trace.closing() - trace.from(), hidden, false));
        }
        List<RateLikelihood.Piece> pieces = new ArrayList<>();
        if (hidden) {
            pieces.add(new RateLikelihood.Piece(trace.arrival(first) - trace.from(), true, true));
        }
        double last = trace.arrival(trace.size() - 1);
        if (last < trace.closing()) {
            pieces.add(new RateLikelihood.Piece(trace.closing() - last, false, false));
        }
        return pieces;
    }

    private static List<RateLikelihood.Piece> cutServices(Trace trace) {
        return IntStream.range(0, trace.size())
                .filter(i -> !Double.isNaN(trace.start(i))
                        && trace.end(i) > trace.from()
                        && (trace.start(i) < trace.from() || trace.outcome(i) == Outcome.PRESENT))
                .mapToObj(i -> new RateLikelihood.Piece(
                        Math.min(trace.end(i), trace.until()) - Math.max(trace.start(i), trace.from()),
                        trace.start(i) < trace.from(),
                        trace.outcome(i) != Outcome.PRESENT))
                .toList();
    }
}
