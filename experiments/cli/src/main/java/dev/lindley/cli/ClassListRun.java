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
        name: sample
        arrivals: {type: poisson, rate: 1}
        service: {type: exponential, mean: 0.9}
        control:
          - {mean: 0.7, above: 10, below: 5}
        costs: {L: 1}
        """);
        Path json = Files.writeString(
                Files.createTempFile("lindley", ".json"),
                Json.text(Node.read(yaml).tree()));

        try {
            for (String rest : List.of(
                    "M/M/3",
                    "M/M/2/5 --format json",
                    "M/E2/1 --metrics L,Wq",
                    "E2/E2/2 --format csv",
                    "E2/M/1",
                    "M/D/2")) {
                run(("solve --arrival-rate 0.5 --service-rate 1 " + rest).split(" ", -1));
            }
            run("solve", json.toString());
            run("simulate", yaml.toString(), "--customers", "100");
            run("simulate M/M/2 --arrival-rate 1 --service-rate 1 --customers 100".split(" ", -1));
        } finally {
            Files.delete(yaml);
            Files.delete(json);
        }
        Main.main(new String[] {"--version"});
    }

    private static void run(String... args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        RootCommand.execute(args, nowhere, nowhere, new Interrupts());
    }
}
