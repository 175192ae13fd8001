package dev.lindley.study.fit;

import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The numbers that give a fitted law its shape. */
final class LawShapes {
    private LawShapes() {}

    /** The parameters that are reported beside the rate, by name. The phases of a mixture go from the fastest to the slowest. */
    static Map<String, Double> parameters(LawFit family, Law law) {
        return switch (family) {
            case EXPONENTIAL -> Map.of();
            case ERLANG -> Map.of("stages", (double) ((Erlang) law).stages());
            case GAMMA -> Map.of("shape", ((Gamma) law).shape());
            case LOGNORMAL, WEIBULL, UNIFORM -> Map.of("cv", cv(law));
            case HYPEREXPONENTIAL -> phases(sorted((Hyperexponential) law));
        };
    }

    /** The law with mean 1 whose shape lies this share of the way from one law of a family to another. */
    static Law between(LawFit family, Law from, Law to, double share) {
        DoubleBinaryOperator part = (a, b) -> a * Math.pow(b / a, share);
        double cv = part.applyAsDouble(cv(from), cv(to));
        return switch (family) {
            case EXPONENTIAL -> new Exponential(1);
            case ERLANG -> new Erlang((int) Math.round(1 / (cv * cv)), 1);
            case GAMMA -> new Gamma(1 / (cv * cv), 1);
            case LOGNORMAL -> new Lognormal(1, cv);
            case WEIBULL -> new Weibull(1, cv);
            case UNIFORM -> new Uniform(Math.max(0, 1 - Math.sqrt(3) * cv), 1 + Math.sqrt(3) * cv);
            case HYPEREXPONENTIAL -> mixture(sorted((Hyperexponential) from), sorted((Hyperexponential) to), part);
        };
    }

    static double cv(Law law) {
        return Laws.moments(law).sd() / law.mean();
    }

    private static Map<String, Double> phases(Hyperexponential law) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (int k = 0; k < law.rates().size(); k++) {
            parameters.put(
                    "phase" + (k + 1) + "_probability", law.probabilities().get(k));
            parameters.put("phase" + (k + 1) + "_rate", law.rates().get(k));
        }
        return parameters;
    }

    private static Law mixture(Hyperexponential from, Hyperexponential to, DoubleBinaryOperator part) {
        int phases = from.rates().size();
        double[] weights = IntStream.range(0, phases)
                .mapToDouble(k -> part.applyAsDouble(
                        Math.max(Double.MIN_NORMAL, from.probabilities().get(k)),
                        to.probabilities().get(k)))
                .toArray();
        double sum = StatUtils.sum(weights);
        Law law = new Hyperexponential(
                Arrays.stream(weights).mapToObj(weight -> weight / sum).toList(),
                IntStream.range(0, phases)
                        .mapToObj(k -> part.applyAsDouble(
                                from.rates().get(k) * from.mean(), to.rates().get(k) * to.mean()))
                        .toList());
        return law.scaled(1 / law.mean());
    }

    private static Hyperexponential sorted(Hyperexponential law) {
        List<Integer> order = IntStream.range(0, law.rates().size())
                .boxed()
                .sorted(Comparator.comparing(law.rates()::get).reversed())
                .toList();
        return new Hyperexponential(
                order.stream().map(law.probabilities()::get).toList(),
                order.stream().map(law.rates()::get).toList());
    }
}
