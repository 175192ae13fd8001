package dev.lindley.simulator.random;

import dev.lindley.model.Arrivals;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.internal.draws.Tap;
import dev.lindley.simulator.random.internal.Phases;
import dev.lindley.simulator.random.internal.Recorded;
import java.util.function.Consumer;
import umontreal.ssj.rng.RandomStream;

/** A sampler of the successive gaps of each arrival process. */
final class GapSamplers implements ArrivalsVisitor<Sampler> {
    private final RandomStream stream;
    private final Tap tap;
    private final Consumer<Phases> phases;

    private GapSamplers(RandomStream stream, Tap tap, Consumer<Phases> phases) {
        this.stream = stream;
        this.tap = tap;
        this.phases = phases;
    }

    /** A renewal process gives the same gaps under each of its names. */
    static Sampler of(Arrivals arrivals, RandomStream stream, Tap tap, Consumer<Phases> phases) {
        GapSamplers samplers = new GapSamplers(stream, tap, phases);
        return arrivals.gaps().map(samplers::independent).orElseGet(() -> arrivals.accept(samplers));
    }

    private Sampler independent(Law gap) {
        return Recorded.by(tap.recorder(Origin.Role.GAP, gap), LawSamplers.of(gap, stream));
    }

    @Override
    public Sampler poisson(Poisson process) {
        return independent(Exponential.withRate(process.rate()));
    }

    @Override
    public Sampler renewal(Renewal process) {
        return independent(process.gap());
    }

    @Override
    public Sampler markovian(MarkovianArrivals process) {
        PhaseWalk walk = PhaseWalk.of(process, stream, tap);
        phases.accept(walk.phasesOf(process));
        return walk;
    }

    @Override
    public Sampler markovRenewal(MarkovRenewal process) {
        TransitionWalk walk = new TransitionWalk(process, stream, tap);
        phases.accept(walk);
        return walk;
    }

    @Override
    public Sampler overflow(Overflow process) {
        throw new BadInputException(
                "arrivals",
                "an overflow comes from stations; build them as facilities and take their refused customers");
    }
}
