package dev.lindley.simulator.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.CustomerClass;
import dev.lindley.simulator.internal.Runs;
import org.junit.jupiter.api.Test;

class StreamNamesTest {
    /** A generator of one's own, like the Sobol' one, tells the streams apart by these names. */
    @Test
    void aNameIsTheStationTheClassAndThePurpose() {
        CustomerClass only = Runs.regular("", 1, 1);
        CustomerClass gold = Runs.regular("gold", 1, 1);
        assertThat(StreamNames.LONE_STATION.arrivals(only)).isEqualTo("arrivals");
        assertThat(StreamNames.LONE_STATION.service(gold)).isEqualTo("gold.service");
        assertThat(new StreamNames("desk").patience(gold)).isEqualTo("desk.gold.patience");
        assertThat(StreamNames.LONE_STATION.primaryGroup(only, 1).service(only)).isEqualTo("arrivals.from1.service");
    }
}
