package dev.lindley.analytic.internal.law;

import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;

import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.Law;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Uniform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrates against a law, to about 1e-14: its atoms exactly, its density by Gauss-Legendre rules on a graded mesh. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

    /** Receives the points of a rule and their probabilities. */
    @FunctionalInterface
    public interface Points {
        void add(double x, double weight);
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, on the hot path, and never compared.
    private record Cell(double from, double to, double[] points, double[] weights) {}

    private final Law law;
    private final Distribution distribution;
    private final List<Cell> cells = new ArrayList<>();
    private final double[] atoms;
    private final double atomWeight;
    private final double total;

    public Quadrature(Law law) {
        if (law instanceof CustomLaw) {
            throw new NoAnswerException(
                    UNSUPPORTED, "this method needs a law's density, which a custom law does not give");
        }
        this.law = law;
        distribution = Laws.distribution(law);
        List<Double> values = Laws.atoms(law);
        if (values.isEmpty()) {
            double[] mesh = mesh();
            for (int i = 1; i < mesh.length; i++) {
                refine(cell(mesh[i - 1], mesh[i]), 0);
            }
            // A density that is infinite at zero has real weight below the mesh, where nothing varies any more.
            double below = distribution.cdf(mesh[0]);
            atoms = new double[] {0};
            atomWeight = below > 1e-15 ? below : 0;
        } else {
            atoms = values.stream().mapToDouble(x -> x).toArray();
            atomWeight = 1.0 / atoms.length;
        }
        total = atomWeight * atoms.length
                + cells.stream().mapToDouble(Quadrature::mass).sum();
    }

    /** Visits the law on [from, to). The integrand must be smooth there, on the scale of x itself. */
    public void between(double from, double to, Points visitor) {
        for (double atom : atoms) {
            if (atom >= from && atom < to && atomWeight > 0) {
                visitor.add(atom, atomWeight / total);
            }
        }
        for (Cell whole : cells) {
            if (whole.to() > from && whole.from() < to) {
                Cell part = whole.from() >= from && whole.to() <= to
                        ? whole
                        : cell(Math.max(from, whole.from()), Math.min(to, whole.to()));
                for (int i = 0; i < part.points().length; i++) {
                    visitor.add(part.points()[i], part.weights()[i] / total);
                }
            }
        }
    }

    /** 1 − E[exp(−sX)], without cancellation for small s. */
    public double transformDeficit(double s) {
        double shape = Laws.gammaShape(law);
        if (shape > 0) {
            return -Math.expm1(-shape * Math.log1p(s * law.mean() / shape));
        }
        double[] sum = {0};
        between(0, Double.POSITIVE_INFINITY, (x, weight) -> sum[0] -= weight * Math.expm1(-s * x));
        return sum[0];
    }

    /** The number of events of a Poisson process during the duration; those from {@code most} on are lumped together there. */
    public Counts events(double rate, int most) {
        double reach = rate
                * (cells.isEmpty()
                        ? atoms[atoms.length - 1]
                        : cells.get(cells.size() - 1).to());
        int last = (int) Math.min(most, reach + 12 * Math.sqrt(reach) + 40);
        double[] counts = new double[last + 1];
        double cut = last + 12 * Math.sqrt(last) + 100;
        // A Poisson probability varies on the scale of the root of its mean.
        double from = 0;
        for (double mean = 2; from * rate < cut; mean += 2 * Math.sqrt(mean)) {
            between(from, mean / rate, (x, weight) -> {
                Counts poisson = BirthDeath.poisson(rate * x);
                for (int k = poisson.first(); k <= poisson.last(); k++) {
                    counts[Math.min(k, last)] += weight * poisson.probability(k);
                }
            });
            from = mean / rate;
        }
        between(from, Double.POSITIVE_INFINITY, (x, weight) -> counts[last] += weight);
        return Counts.of(counts);
    }

    /** Octaves from far below the mean to the end of the tail, and steps of one standard deviation around the mean. */
    private double[] mesh() {
        Moments moments = distribution.moments();
        double least =
                law instanceof Uniform u ? Math.max(u.min(), 0x1p-55 * moments.mean()) : 0x1p-55 * moments.mean();
        double most = law instanceof Uniform u ? u.max() : moments.mean();
        while (distribution.survival(most) * most > 1e-19 * moments.mean()) {
            most *= 1.5;
        }
        double end = most;
        DoubleStream octaves = DoubleStream.iterate(least, x -> x < end, x -> 2 * x);
        DoubleStream near = IntStream.rangeClosed(-40, 40)
                .filter(k -> moments.sd() < moments.mean() / 4)
                .mapToDouble(k -> moments.mean() + k * moments.sd());
        return DoubleStream.concat(
                        DoubleStream.concat(octaves, near.filter(x -> x > least && x < end)), DoubleStream.of(end))
                .sorted()
                .distinct()
                .toArray();
    }

    private void refine(Cell whole, int depth) {
        double middle = (whole.from() + whole.to()) / 2;
        Cell left = cell(whole.from(), middle);
        Cell right = cell(middle, whole.to());
        if (depth < 6 && Math.abs(mass(left) + mass(right) - mass(whole)) > 1e-17 + 1e-13 * mass(whole)) {
            refine(left, depth + 1);
            refine(right, depth + 1);
        } else if (mass(whole) * Math.max(1, whole.to() / law.mean()) > 1e-24) {
            cells.add(whole);
        }
    }

    private Cell cell(double from, double to) {
        double half = (to - from) / 2;
        double[] points = new double[RULE.getNumberOfPoints()];
        double[] weights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = from + half * (1 + RULE.getPoint(i));
            weights[i] = half * RULE.getWeight(i) * distribution.density(points[i]);
        }
        return new Cell(from, to, points, weights);
    }

    private static double mass(Cell cell) {
        return Arrays.stream(cell.weights()).sum();
    }
}
