package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelWriterTest {
    private static Station.Builder queue() {
        return Station.builder().arrivals(new Poisson(0.5)).service(new Exponential(1));
    }

    private static void assertReadsBack(Station.Builder builder) {
        Station station = builder.build();
        assertThat(ModelFile.parse(ModelWriter.yaml(station, "", List.of())).model())
                .isEqualTo(station);
    }

    @Test
    void everyLawBatchAndProcessReadsBack() {
        LawReaderTest.LAWS
                .values()
                .forEach(law ->
                        assertReadsBack(queue().arrivals(law).service(law).patience(law)));
        LawReaderTest.BATCHES.values().forEach(batch -> assertReadsBack(queue().batch(batch)));
        LawReaderTest.PROCESSES.values().forEach(process -> assertReadsBack(queue().arrivals(process)));
    }

    @Test
    void everyOtherPartOfAStationReadsBack() {
        for (Discipline discipline : Discipline.Standard.values()) {
            assertReadsBack(queue().discipline(discipline));
        }
        assertReadsBack(queue().servers(Station.UNLIMITED).population(7));
        assertReadsBack(queue().name("a: b # c").servers(2).capacity(9).balking(new Balking(List.of(1.0, 0.5))));
        assertReadsBack(queue().control(List.of(new Level(0.5, 4, 2))).costs(Map.of(Metric.L, 2.0)));
    }

    @Test
    void whatNoFileCanSayIsRefusedByName() {
        Discipline.Ranked shortestFirst = Discipline.Job::work;
        assertThatThrownBy(
                        () -> ModelFile.tree(queue().discipline(shortestFirst).build()))
                .isInstanceOf(BadInputException.class)
                .hasMessage("a station with a discipline of its own cannot be written as a model file");
    }

    @Test
    void classesReadBackInTheirOrder() {
        CustomerClass impatient = new CustomerClass(
                "1", new Poisson(0.2), new Erlang(2, 1), Batch.single(), new Exponential(3), Balking.NEVER);
        assertReadsBack(Station.builder()
                .classes(List.of(CustomerClass.of("z: top", new Poisson(0.5), new Exponential(1)), impatient))
                .discipline(Discipline.Standard.PRIORITY));
    }
}
