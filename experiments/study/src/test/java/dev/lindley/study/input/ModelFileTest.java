package dev.lindley.study.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Level;
import dev.lindley.model.Station;
import dev.lindley.model.Weibull;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final String CLEAN =
            "name: Café\narrivals: {type: poisson, rate: 1}\nservice: {type: erlang, stages: 2, mean: 0.5}\nservers: 2\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      servers: 2 | servres: 2             | line 4: servres: unknown key; did you mean 'servers'?
      servers: 2 | servers: 2.5           | line 4: servers: must be a whole number
      servers: 2 | servers: 2;capacity: 1 | line 5: capacity: counts those in service too
      servers: 2 | servers: 2;Servers: 3  | line 5: Servers: is given twice
      mean: 0.5  | mean: .nan             | line 3: service.mean: must be a number
      mean: 0.5  | mean: -1               | line 3: service.mean: must be a positive number, not -1
      mean: 0.5  | mean: 1, rate: 1       | line 3: service.rate: give either mean or rate
      erlang     | erlnag                 | line 3: service.type: 'erlnag' is not known; did you mean 'erlang'?
      servers: 2 | control:;- {mean: 1, above: 2, below: 3} | line 5: control.0.below: must not exceed above
      servers: 2 | costs: {Wx: 1}         | line 4: costs.Wx: this model has no metric
      servers: 2 | servers: [2            | not valid YAML
      servers: 2 | format: 2              | reads format 1 only
      """)
    void anErrorNamesTheFieldItsLineAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> ModelFile.parse(CLEAN.replace(right, wrong.replace(';', '\n')))
                        .model())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "UTF-32LE, true", "windows-1252, false"})
    void aFileAsWindowsSavesItReadsLikeACleanOne(String charset, boolean mark, @TempDir Path folder)
            throws IOException {
        String saved = (mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n").replace("type: poisson", "Type: POISSON");
        assertThat(ModelFile.read(Files.write(folder.resolve("m.yaml"), saved.getBytes(Charset.forName(charset))))
                        .model())
                .isEqualTo(ModelFile.parse(CLEAN).model());
    }

    @Test
    void inputPastALimitIsRefused() {
        String bomb = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                        .collect(Collectors.joining());
        for (String text : List.of(bomb, "[".repeat(5000), "{\"a\":".repeat(5000), " ".repeat(5_000_000))) {
            assertThatThrownBy(() -> ModelFile.parse(text)).hasMessageContaining("limit");
        }
    }

    @Test
    void aWrittenModelReadsBack(@TempDir Path folder) {
        Station station = Station.builder()
                .name("a: b # c")
                .arrivals(Hyperexponential.balanced(1e-7, 2))
                .service(new Weibull(1, 2))
                .batch(new Batch.Geometric(2))
                .capacity(9)
                .control(List.of(new Level(0.5, 4, 2)))
                .build();
        ModelFile.write(station, folder.resolve("m.yaml"));
        assertThat(ModelFile.read(folder.resolve("m.yaml")).model()).isEqualTo(station);
    }
}
