package dev.lindley.analytic.internal.infinite;

import dev.lindley.analytic.internal.phasetype.ArrivalChain;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.PhaseLaw;
import dev.lindley.model.Arrivals;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.internal.ArrivalsVisitor;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * One of the independent streams that infinitely many servers are offered, with the servers that it keeps busy.
 *
 * @param busy gives the first so many probabilities
 */
record Input(BinomialMoments moments, IntFunction<BusyServers> busy) {
    /** One for each primary group of an overflow, and otherwise one. */
    static List<Input> of(Arrivals arrivals, PhaseLaw service) {
        return arrivals.accept(new Cases(service));
    }

    private record Cases(PhaseLaw service) implements ArrivalsVisitor<List<Input>> {
        @Override
        public List<Input> poisson(Poisson process) {
            return markovRenewal(ArrivalChain.withOneState(process.gaps().orElseThrow()));
        }

        @Override
        public List<Input> renewal(Renewal process) {
            return markovRenewal(ArrivalChain.withOneState(process.gap()));
        }

        @Override
        public List<Input> markovian(MarkovianArrivals process) {
            ArrivalChain chain = ArrivalChain.of(process);
            return List.of(input(RenewalKernel.of(chain), counts -> ThinnedChain.solve(chain, service, counts)));
        }

        @Override
        public List<Input> markovRenewal(MarkovRenewal process) {
            Supplier<GeneratingFunction> function = Lazy.of(() -> GeneratingFunction.of(process, service));
            return List.of(
                    input(RenewalKernel.of(process), counts -> function.get().solve(counts)));
        }

        /** A group whose overflow underflows adds nothing, and has no law at its arrivals. */
        @Override
        public List<Input> overflow(Overflow process) {
            return process.from().stream()
                    .map(group -> input(
                            RenewalKernel.overflowOf(group),
                            counts -> ThinnedChain.solve(ArrivalChain.overflowOf(group), service, counts)))
                    .filter(input -> input.moments().rate() * service.moments().mean() > 1e-280)
                    .toList();
        }

        private Input input(RenewalKernel kernel, IntFunction<BusyServers> busy) {
            return new Input(new BinomialMoments(kernel, service), busy);
        }
    }
}
