package dev.lindley.simulator.random;

import dev.lindley.model.Arrivals;
import dev.lindley.model.BadInputException;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.internal.ArrivalsVisitor;
import umontreal.ssj.rng.RandomStream;

/** A sampler of the successive gaps of each arrival process. */
final class GapSamplers implements ArrivalsVisitor<Sampler> {
    private final RandomStream stream;

    private GapSamplers(RandomStream stream) {
        this.stream = stream;
    }

    /** A renewal process gives the same gaps under each of its names. */
    static Sampler of(Arrivals arrivals, RandomStream stream) {
        return arrivals.gaps()
                .map(gap -> LawSamplers.of(gap, stream))
                .orElseGet(() -> arrivals.accept(new GapSamplers(stream)));
    }

    @Override
    public Sampler poisson(Poisson process) {
        return LawSamplers.exponentialWithMean(1 / process.rate(), stream);
    }

    @Override
    public Sampler renewal(Renewal process) {
        return LawSamplers.of(process.gap(), stream);
    }

    @Override
    public Sampler markovian(MarkovianArrivals process) {
        return PhaseWalk.of(process, stream);
    }

    @Override
    public Sampler markovRenewal(MarkovRenewal process) {
        return new TransitionWalk(process, stream);
    }

    @Override
    public Sampler overflow(Overflow process) {
        throw new BadInputException(
                "arrivals",
                "an overflow comes from stations; build them as facilities and take their refused customers");
    }
}
