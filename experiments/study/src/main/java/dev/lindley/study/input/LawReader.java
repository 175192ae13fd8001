package dev.lindley.study.input;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The laws, arrival processes and batches of a model file. */
final class LawReader {
    static final List<String> LAWS = List.of(
            "exponential",
            "erlang",
            "gamma",
            "hyperexponential",
            "phase-type",
            "deterministic",
            "uniform",
            "lognormal",
            "weibull",
            "empirical");
    static final List<String> PROCESSES = List.of("poisson", "map", "markov-renewal", "overflow");

    private LawReader() {}

    static Law law(Node n) {
        return n.build(() -> switch (type(n, LAWS)) {
            case "exponential" -> new Exponential(mean(n.only("type", "mean", "rate")));
            case "erlang" ->
                new Erlang(
                        n.only("type", "stages", "mean", "rate").get("stages").count(), mean(n));
            case "gamma" ->
                new Gamma(n.only("type", "shape", "mean", "rate").get("shape").number(), mean(n));
            case "hyperexponential" ->
                n.find("probabilities").or(() -> n.find("rates")).isPresent()
                        ? new Hyperexponential(
                                n.only("type", "probabilities", "rates")
                                        .get("probabilities")
                                        .numbers(),
                                n.get("rates").numbers())
                        : Hyperexponential.balanced(
                                mean(n.only("type", "mean", "rate", "cv", "probabilities", "rates")),
                                n.get("cv").number());
            case "phase-type" ->
                new PhaseType(
                        n.only("type", "initial", "generator").get("initial").numbers(), matrix(n.get("generator")));
            case "deterministic" ->
                new Deterministic(n.only("type", "value").get("value").number());
            case "uniform" ->
                new Uniform(
                        n.only("type", "min", "max").get("min").number(),
                        n.get("max").number());
            case "lognormal" ->
                new Lognormal(
                        mean(n.only("type", "mean", "rate", "cv")), n.get("cv").number());
            case "weibull" ->
                new Weibull(
                        mean(n.only("type", "mean", "rate", "cv")), n.get("cv").number());
            default -> new Empirical(n.only("type", "values").get("values").numbers());
        });
    }

    static Arrivals arrivals(Node n) {
        return n.build(() -> switch (type(
                n, Stream.concat(PROCESSES.stream(), LAWS.stream()).toList())) {
            case "poisson" -> {
                double gap = mean(n.only("type", "rate", "mean"));
                yield new Poisson(n.find("rate").map(Node::number).orElse(1 / gap));
            }
            case "map" ->
                new MarkovianArrivals(matrix(n.only("type", "d0", "d1").get("d0")), matrix(n.get("d1")));
            case "markov-renewal" ->
                new MarkovRenewal(n.only("type", "transitions").get("transitions").items().stream()
                        .map(LawReader::transition)
                        .toList());
            case "overflow" ->
                new Overflow(n.only("type", "from").get("from").items().stream()
                        .map(ModelReader::station)
                        .toList());
            default -> new Renewal(law(n));
        });
    }

    static Batch batch(Node n) {
        return n.build(() -> switch (type(n, List.of("fixed", "geometric", "table"))) {
            case "fixed" -> new Batch.Fixed(n.only("type", "size").get("size").count());
            case "geometric" ->
                new Batch.Geometric(n.only("type", "mean").get("mean").number());
            default ->
                new Batch.Table(
                        n.only("type", "probabilities").get("probabilities").numbers());
        });
    }

    /** A scale: exactly one of {@code mean} and {@code rate}. */
    static double mean(Node n) {
        Optional<Node> mean = n.find("mean");
        Optional<Node> rate = n.find("rate");
        if (mean.isPresent() && rate.isPresent()) {
            throw rate.get().error("give either mean or rate, not both (rate is 1/mean)");
        }
        return mean.map(Node::number)
                .orElseGet(() -> 1
                        / Require.positive(
                                "rate",
                                rate.orElseThrow(() -> n.error("needs a mean or a rate"))
                                        .number()));
    }

    private static String type(Node n, List<String> types) {
        if (!n.isMapping()) {
            throw n.error("must be written like {type: " + types.get(0) + ", ...}");
        }
        if (n.find("type").isEmpty()) {
            n.fields().forEach((key, value) -> {
                if (Text.suggestion(key, List.of("type")).startsWith("did")) {
                    throw value.error("unknown key; did you mean 'type'?");
                }
            });
            throw n.error("'type' is missing; choose from " + String.join(", ", types));
        }
        return n.get("type").choice(types);
    }

    private static MarkovRenewal.Transition transition(Node n) {
        n.only("from", "to", "probability", "time");
        return n.build(() -> new MarkovRenewal.Transition(
                n.get("from").text(), n.get("to").text(), n.get("probability").number(), law(n.get("time"))));
    }

    private static List<List<Double>> matrix(Node n) {
        return n.items().stream().map(Node::numbers).toList();
    }
}
