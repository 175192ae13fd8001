package dev.lindley.study.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Model;
import dev.lindley.model.Outcome;
import dev.lindley.study.input.ModelFile;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TraceCsvTest {

    @Test
    void everyRowIsWrittenAtOnceUnderTheColumnsThatTheModelNeeds() {
        Model network = ModelFile.parse(
                        "stations: {web: {arrivals: {type: poisson, rate: 1}, service: {type: exponential, mean: 0.5}}}")
                .model();
        StringWriter out = new StringWriter();
        new TraceCsv(out, network, true).replication(1).visit(7, "=a,b", "", 0.5, Double.NaN, 2, Outcome.ABANDONED);
        assertThat(out)
                .hasToString(
                        "arrival,start,end,outcome,customer,station,replication\n0.5,,2.0,abandoned,7,\"'=a,b\",2\n");
    }
}
