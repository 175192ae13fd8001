package dev.lindley.study.input;

import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.Optional;

/** The laws of a model file: those of durations, and those of batch sizes. */
final class LawReader {
    static final Forms<Law> LAWS = Forms.<Law>none()
            .and("exponential", List.of("mean", "rate"), n -> new Exponential(mean(n)))
            .and(
                    "erlang",
                    List.of("stages", "mean", "rate"),
                    n -> new Erlang(n.get("stages").count(), mean(n)))
            .and("gamma", List.of("shape", "mean", "rate"), n -> new Gamma(number(n, "shape"), mean(n)))
            .and(
                    "hyperexponential",
                    List.of("mean", "rate", "cv", "probabilities", "rates"),
                    LawReader::hyperexponential)
            .and(
                    "phase-type",
                    List.of("initial", "generator"),
                    n -> new PhaseType(numbers(n, "initial"), matrix(n.get("generator"))))
            .and("deterministic", List.of("value"), n -> new Deterministic(number(n, "value")))
            .and("uniform", List.of("min", "max"), n -> new Uniform(number(n, "min"), number(n, "max")))
            .and(
                    "triangular",
                    List.of("min", "mode", "max"),
                    n -> new Triangular(number(n, "min"), number(n, "mode"), number(n, "max")))
            .and("normal", List.of("mean", "sd"), n -> new Normal(number(n, "mean"), number(n, "sd")))
            .and("lognormal", List.of("mean", "rate", "cv"), n -> new Lognormal(mean(n), number(n, "cv")))
            .and("weibull", List.of("mean", "rate", "cv"), n -> new Weibull(mean(n), number(n, "cv")))
            .and("pareto", List.of("shape", "mean", "rate"), n -> new Pareto(number(n, "shape"), mean(n)))
            .and("empirical", List.of("values"), n -> new Empirical(numbers(n, "values")))
            .and(
                    "discrete",
                    List.of("values", "probabilities"),
                    n -> new Discrete(numbers(n, "values"), numbers(n, "probabilities")));

    static final Forms<Batch> BATCHES = Forms.<Batch>none()
            .and("fixed", List.of("size"), n -> new Batch.Fixed(n.get("size").count()))
            .and("geometric", List.of("mean"), n -> new Batch.Geometric(number(n, "mean")))
            .and("table", List.of("probabilities"), n -> new Batch.Table(numbers(n, "probabilities")));

    private LawReader() {}

    /** A scale: exactly one of {@code mean} and {@code rate}. */
    static double mean(Node node) {
        Optional<Node> mean = node.find("mean");
        Optional<Node> rate = node.find("rate");
        if (rate.isEmpty()) {
            return mean.orElseThrow(() -> node.error("needs a mean or a rate")).number();
        }
        if (mean.isPresent()) {
            throw rate.get().error("give either mean or rate, not both (rate is 1/mean)");
        }
        return 1 / Require.positive("rate", rate.get().number());
    }

    static List<List<Double>> matrix(Node node) {
        return node.items().stream().map(Node::numbers).toList();
    }

    private static Law hyperexponential(Node node) {
        if (node.find("probabilities").isEmpty() && node.find("rates").isEmpty()) {
            return Hyperexponential.balanced(mean(node), number(node, "cv"));
        }
        node.only("type", "probabilities", "rates");
        return new Hyperexponential(numbers(node, "probabilities"), numbers(node, "rates"));
    }

    private static double number(Node node, String key) {
        return node.get(key).number();
    }

    private static List<Double> numbers(Node node, String key) {
        return node.get(key).numbers();
    }
}
