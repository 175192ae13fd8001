package dev.lindley.analytic.internal.law;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Limits;
import dev.lindley.model.Discrete;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Integrates against a law: its atoms exactly, its density by Gauss-Legendre rules on a graded {@link Mesh}. The
 * relative error is below 1e-13 for an integrand that is smooth on the scale of x itself and grows no faster than x.
 * Take higher moments from {@link Laws}.
 */
public final class Quadrature {
    /** Receives the points of a rule and their probabilities. */
    @FunctionalInterface
    public interface Points {
        void add(double x, double weight);
    }

    private record Atom(double value, double weight) {}

    private final LawDistribution distribution;
    private final Optional<Mesh> mesh;
    private final List<Atom> atoms;
    private final double total;

    /** Refuses a custom law, which has no density. */
    public Quadrature(Law law) {
        LawTraits traits = LawTraits.of(law);
        distribution = Laws.of(law);
        Optional<Discrete> finite = traits.atoms();
        mesh = finite.isPresent() ? Optional.empty() : Optional.of(new Mesh(distribution));
        atoms = mesh.map(cells -> outside(cells, traits.tailIndex())).orElseGet(() -> atoms(finite.orElseThrow()));
        total = atoms.stream().mapToDouble(Atom::weight).sum()
                + mesh.map(Mesh::mass).orElse(0.0);
        if (!(Math.abs(total - 1) < 1e-6)) {
            throw new NoAnswerException(
                    INACCURATE,
                    "the density of the " + traits.type() + " law integrates to " + Text.number(total, 9) + ", not 1");
        }
    }

    /** Visits the law on [from, to). The integrand must be smooth there, on the scale of x itself. */
    public void between(double from, double to, Points visitor) {
        for (Atom atom : atoms) {
            if (atom.value() >= from && atom.value() < to) {
                visitor.add(atom.value(), atom.weight() / total);
            }
        }
        mesh.ifPresent(cells -> cells.between(from, to, (x, weight) -> visitor.add(x, weight / total)));
    }

    /** 1 − E[exp(−sX)], without cancellation for small s, down to 1e-75 over the mean. */
    public double transformDeficit(double s) {
        return distribution.transformDeficit(s).orElseGet(() -> {
            // The values below the mesh count as zero, which will not do for so large an s.
            if (mesh.isPresent()
                    && s * mesh.get().start() > 1e-12
                    && distribution.breaks().get(0) < mesh.get().start()) {
                return 1 - mesh.get().transform(s) / total;
            }
            double[] sum = {0};
            between(0, Double.POSITIVE_INFINITY, (x, weight) -> sum[0] -= weight * Math.expm1(-s * x));
            return sum[0];
        });
    }

    /** E[exp(−sX)], with its relative accuracy however small it is. */
    public double transform(double s) {
        double deficit = transformDeficit(s);
        if (deficit <= 0.5) {
            return 1 - deficit;
        }
        return distribution
                .transform(s)
                .orElseGet(() -> mesh.map(cells -> cells.transform(s))
                                .orElseGet(() -> atoms.stream()
                                        .mapToDouble(atom -> atom.weight() * Math.exp(-s * atom.value()))
                                        .sum())
                        / total);
    }

    /** The number of events of a Poisson process during the duration; those from {@code most} on are lumped together there. */
    public Counts events(double rate, int most) {
        double reach = rate
                * mesh.map(Mesh::end)
                        .orElseGet(() -> atoms.get(atoms.size() - 1).value());
        int last = Limits.states(Math.min(most, reach + 12 * Math.sqrt(reach) + 40));
        double[] counts = new double[last + 1];
        double far = eventsNear(rate, last, (k, weight) -> counts[(int) Math.min(k, last)] += weight);
        between(far, Double.POSITIVE_INFINITY, (x, weight) -> counts[last] += weight);
        return Counts.of(counts);
    }

    /**
     * E[f(N − last); N &gt; last] for the number N of events of a Poisson process during the duration.
     *
     * @param givenMean E[f(N − last)] for a Poisson N whose mean is so large that it surely exceeds {@code last}
     */
    public double beyond(double rate, int last, DoubleUnaryOperator f, DoubleUnaryOperator givenMean) {
        double[] sum = {0};
        double far = eventsNear(rate, last, (k, weight) -> sum[0] += k > last ? weight * f.applyAsDouble(k - last) : 0);
        between(far, Double.POSITIVE_INFINITY, (x, weight) -> sum[0] += weight * givenMean.applyAsDouble(rate * x));
        return sum[0];
    }

    /** Visits the numbers of events in durations that may hold {@code last} or fewer, and returns where those durations end. */
    private double eventsNear(double rate, int last, Points visitor) {
        double cut = last + 12 * Math.sqrt(last) + 100;
        // A Poisson probability varies on the scale of the root of its mean.
        double from = 0;
        for (double mean = 2; from * rate < cut; mean += 2 * Math.sqrt(mean)) {
            between(from, mean / rate, (x, weight) -> {
                Counts poisson = BirthDeath.poisson(rate * x);
                for (int k = poisson.first(); k <= poisson.last(); k++) {
                    visitor.add(k, weight * poisson.probability(k));
                }
            });
            from = mean / rate;
        }
        return from;
    }

    /**
     * What lies outside the mesh. A density that is infinite at zero has real weight below it, where nothing varies any
     * more. A power tail holds a real share of the mean above it, which an atom at the tail's own mean keeps.
     */
    private List<Atom> outside(Mesh cells, double tailIndex) {
        List<Atom> lumps = new ArrayList<>();
        double below = distribution.cdf(cells.start());
        if (below > 1e-15) {
            lumps.add(new Atom(0, below));
        }
        if (Double.isFinite(tailIndex)) {
            lumps.add(new Atom(cells.end() * tailIndex / (tailIndex - 1), distribution.survival(cells.end())));
        }
        return List.copyOf(lumps);
    }

    private static List<Atom> atoms(Discrete law) {
        return IntStream.range(0, law.values().size())
                .mapToObj(i -> new Atom(law.values().get(i), law.probabilities().get(i)))
                .toList();
    }
}
