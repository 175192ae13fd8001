package dev.lindley.model.internal;

import static dev.lindley.model.Queues.inner;
import static dev.lindley.model.Queues.withClasses;
import static dev.lindley.model.Queues.withRate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Discipline.Standard;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeaturesTest {
    private static final Law UNIT = Exponential.withMean(1);

    /**
     * A component that is not listed here would be ignored by every solver. Give it a {@link Feature}, find that in
     * {@link Features}, and only then add its name.
     */
    @Test
    void everyComponentOfADescriptionIsAccountedFor() {
        assertThat(components(Station.class))
                .containsExactly(
                        "name", "classes", "servers", "capacity", "population", "discipline", "control", "costs");
        assertThat(components(CustomerClass.class))
                .containsExactly("name", "arrivals", "service", "batch", "patience", "balking");
        assertThat(components(Network.class)).containsExactly("name", "stations", "routes", "population", "costs");
        assertThat(components(Route.class)).containsExactly("from", "to", "customerClass", "probability");
        assertThat(components(Level.class)).containsExactly("mean", "above", "below");
        assertThat(components(Balking.class)).containsExactly("join");
        assertThat(components(Poisson.class)).containsExactly("rate");
        assertThat(components(Renewal.class)).containsExactly("gap");
        assertThat(components(Overflow.class)).containsExactly("from");
        assertThat(Model.class.getPermittedSubclasses()).containsExactly(Station.class, Network.class);
        assertThat(Discipline.class.getPermittedSubclasses())
                .containsExactlyInAnyOrder(Standard.class, Discipline.Ranked.class);
    }

    private static Stream<String> components(Class<? extends Record> description) {
        return Stream.of(description.getRecordComponents()).map(RecordComponent::getName);
    }

    @ParameterizedTest
    @EnumSource(Feature.class)
    void eachIsFoundInTheSimplestModelThatHasIt(Feature feature) {
        boolean needsClasses = feature == Feature.PRIORITY || feature == Feature.PREEMPTION;
        assertThat(Features.of(simplestWith(feature)))
                .isEqualTo(needsClasses ? Set.of(feature, Feature.CLASSES) : Set.of(feature));
    }

    private static Model simplestWith(Feature feature) {
        Station.Builder queue = withRate(0.5);
        return switch (feature) {
            case OPEN_NETWORK -> Network.open(List.of(queue.name("a").build()), List.of());
            case CLOSED_NETWORK ->
                Network.closed(List.of(inner("a").capacity(5).build()), List.of(Route.of("a", "a", 1)), 2);
            case SEVERAL_SERVERS -> queue.servers(2).build();
            case INFINITE_SERVERS -> queue.servers(Station.UNLIMITED).build();
            case CAPACITY -> queue.capacity(3).build();
            case POPULATION -> queue.population(3).build();
            case CLASSES -> withClasses("a").build();
            case BATCHES -> queue.batch(new Batch.Fixed(2)).build();
            case PATIENCE -> queue.patience(UNIT).build();
            case BALKING -> queue.balking(new Balking(List.of(0.5))).build();
            case CONTROL -> queue.control(List.of(new Level(0.5, 3, 2))).build();
            case LCFS -> queue.discipline(Standard.LCFS).build();
            case RANDOM_ORDER -> queue.discipline(Standard.RANDOM).build();
            case PRIORITY -> withClasses("a", "b").discipline(Standard.PRIORITY).build();
            case PREEMPTION ->
                withClasses("a", "b").discipline(Standard.PREEMPTIVE).build();
            case PROCESSOR_SHARING ->
                queue.discipline(Standard.PROCESSOR_SHARING).build();
            case OWN_DISCIPLINE ->
                queue.discipline((Discipline.Ranked) Discipline.Job::work).build();
            case MARKOVIAN_ARRIVALS ->
                queue.arrivals(new MarkovianArrivals(
                                List.of(List.of(-1.0, 1.0), List.of(0.0, -1.0)),
                                List.of(List.of(0.0, 0.0), List.of(1.0, 0.0))))
                        .build();
            case MARKOV_RENEWAL_ARRIVALS ->
                queue.arrivals(new MarkovRenewal(List.of(
                                new MarkovRenewal.Transition("a", "b", 1, UNIT),
                                new MarkovRenewal.Transition("b", "a", 1, UNIT))))
                        .build();
            case OVERFLOW ->
                queue.arrivals(new Overflow(List.of(withRate(1).capacity(1).build())))
                        .build();
        };
    }

    @Test
    void whatCanHaveNoEffectIsNotUsed() {
        Station loss = withRate(1)
                .capacity(1)
                .patience(UNIT)
                .balking(new Balking(List.of(0.5)))
                .discipline(Standard.LCFS)
                .build();
        assertThat(Features.of(loss)).containsExactly(Feature.CAPACITY);
        assertThat(Features.of(withRate(0.5)
                        .discipline(Standard.PREEMPTIVE)
                        .batch(new Batch.Geometric(1))
                        .build()))
                .isEmpty();
        assertThat(Features.of(withRate(0.5)
                        .arrivals(new MarkovianArrivals(List.of(List.of(-1.0)), List.of(List.of(1.0))))
                        .build()))
                .isEmpty();
    }

    @Test
    void aNetworkHasTheFeaturesOfEveryStation() {
        Network network = Network.open(
                List.of(
                        withRate(0.5).name("a").servers(2).build(),
                        inner("b").patience(UNIT).build()),
                List.of(Route.of("a", "b", 1)));
        assertThat(Features.of(network))
                .containsExactlyInAnyOrder(Feature.OPEN_NETWORK, Feature.SEVERAL_SERVERS, Feature.PATIENCE);
    }
}
