package dev.lindley.study.input;

import dev.lindley.model.Arrivals;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.function.Function;

/** The arrival processes of a model file. */
final class ArrivalsReader {
    private ArrivalsReader() {}

    /** The processes, and then the laws, each of which stands for independent gaps. */
    static Forms<Arrivals> forms(Function<Node, Station> primaryGroup) {
        return Forms.<Arrivals>none()
                .and("poisson", List.of("rate", "mean"), ArrivalsReader::poisson)
                .and("map", List.of("d0", "d1"), ArrivalsReader::markovian)
                .and(
                        "markov-renewal",
                        List.of("transitions"),
                        n -> new MarkovRenewal(each(n.get("transitions"), ArrivalsReader::transition)))
                .and("overflow", List.of("from"), n -> new Overflow(each(n.get("from"), primaryGroup)))
                .and(LawReader.LAWS, Renewal::new);
    }

    private static Poisson poisson(Node node) {
        double gap = Require.positive("mean", LawReader.mean(node));
        // The rate is kept as it was written, which 1 / (1 / rate) need not be.
        return new Poisson(node.find("rate").map(Node::number).orElse(1 / gap));
    }

    private static MarkovianArrivals markovian(Node node) {
        return new MarkovianArrivals(LawReader.matrix(node.get("d0")), LawReader.matrix(node.get("d1")));
    }

    private static MarkovRenewal.Transition transition(Node node) {
        node.only("from", "to", "probability", "time");
        return node.build(() -> new MarkovRenewal.Transition(
                node.get("from").text(),
                node.get("to").text(),
                node.get("probability").number(),
                LawReader.LAWS.read(node.get("time"))));
    }

    private static <T> List<T> each(Node list, Function<Node, T> reader) {
        return list.items().stream().map(reader).toList();
    }
}
