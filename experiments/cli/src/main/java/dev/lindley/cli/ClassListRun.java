package dev.lindley.cli;

import dev.lindley.study.input.Node;
import dev.lindley.study.internal.output.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a few small commands, so that the launcher can archive the classes which they load. */
final class ClassListRun {
    private ClassListRun() {}

    public static void main(String[] args) throws IOException {
        Path yaml = Files.writeString(Files.createTempFile("lindley", ".yaml"), """
        name: rehearsal
        arrivals: {type: poisson, rate: 1}
        service: {type: exponential, mean: 0.9}
        control:
          - {mean: 0.7, above: 10, below: 5}
        costs: {L: 1}
        """);
        Path json = Files.writeString(
                Files.createTempFile("lindley", ".json"),
                Json.text(Node.read(yaml).tree()));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        try {
            for (String rest : List.of(
                    "M/M/3",
                    "M/M/2/5 --format json",
                    "M/E2/1 --metrics L,Wq",
                    "E2/E2/2 --format csv",
                    "E2/M/1",
                    "M/D/2")) {
                Main.run(("solve --arrival-rate 0.5 --service-rate 1 " + rest).split(" ", -1), nowhere, nowhere);
            }
            Main.run(new String[] {"solve", json.toString()}, nowhere, nowhere);
            Main.run(new String[] {"simulate", yaml.toString(), "--customers", "100"}, nowhere, nowhere);
            Main.run(
                    "simulate M/M/2 --arrival-rate 1 --service-rate 1 --customers 100".split(" ", -1),
                    nowhere,
                    nowhere);

        } finally {
            Files.delete(yaml);
            Files.delete(json);
        }
        Main.main(new String[] {"--version"});
    }
}
