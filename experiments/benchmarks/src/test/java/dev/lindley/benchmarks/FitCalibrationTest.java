package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FitCalibrationTest {
    private static CleanLogs logs(String notation) {
        Station station = Station.builder()
                .arrivals(new Poisson(0.7))
                .service(new Exponential(1))
                .build();
        return new CleanLogs("M/M/1", station, 300, notation, Map.of());
    }

    @Test
    void aWrongModelShowsInEveryRate() {
        assertThat(logs("M/M/1").trueWait()).isCloseTo(0.7 / 0.3, within(1e-9));
        assertThat(logs("M/M/1").fit(1).log().used()).isEqualTo(300);
        List<String> wrong = FitCalibration.row(logs("M/M/3"), 3);
        assertThat(List.of(wrong.get(3), wrong.get(6))).containsExactly("0.0", "100.0");
    }
}
