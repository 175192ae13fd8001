package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.input.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an option writes, and how to know a file of the same kind, which alone it may replace. */
enum OutputKind {
    PAGE("an HTML page"),
    TRACE("a trace that simulate wrote"),
    JUNIT("a JUnit report"),
    MODEL("a model file"),
    SWEEP_CSV("a sweep's table"),
    SWEEP_JSON("a sweep's results"),
    STUDY("a study that sweep wrote");

    private static final int HEAD = 1 << 16;

    private final String description;

    OutputKind(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** The content decides, so that a command can be run again whatever its output was called. */
    boolean describes(Path file) throws IOException {
        String head = head(file);
        return switch (this) {
            case PAGE -> isPage(file, head);
            case TRACE -> isTrace(head);
            case JUNIT -> begins(head, "\\s*(<\\?xml[^>]*>\\s*)?<testsuites?[\\s/>]");
            case MODEL -> isModel(file);
            case SWEEP_CSV -> begins(head, ".*,status,source,metric,value,low,high,seed,version\\b");
            case SWEEP_JSON -> begins(head, "\\{\\s*\"study\": \\{");
            case STUDY -> begins(head, "\\{\\s*\"format\": \\d+,\\s*\"version\":");
        };
    }

    /** Lindley's own under any name, and anyone's under the name of a page. */
    private static boolean isPage(Path file, String head) {
        return begins(head, "(?i)\\s*<(!doctype )?html")
                && (file.toString().matches("(?i).*\\.html?")
                        || head.contains("content=\"default-src 'none'; script-src"));
    }

    /** A user's log may have a trace's headings, but hardly its way of writing every time too. */
    private static boolean isTrace(String head) {
        List<String> lines =
                head.substring(0, head.lastIndexOf('\n') + 1).lines().toList();
        Pattern visit =
                Pattern.compile("((\\d+\\.\\d+(E-?\\d+)?)?,){3}(served|refused|balked|abandoned|present)(,.*)?");
        return begins(head, "arrival,start,end,outcome(,customer,station)?(,class)?(,replication)?\n")
                && lines.stream().skip(1).allMatch(visit.asMatchPredicate());
    }

    private static boolean isModel(Path file) {
        try {
            Node content = Node.read(file);
            return content.isMapping()
                    && !Study.isStudy(content)
                    && Stream.of("arrivals", "classes", "stations")
                            .anyMatch(key ->
                                    content.find(key).filter(Node::isMapping).isPresent());
        } catch (BadInputException neitherYamlNorJson) {
            return false;
        }
    }

    private static boolean begins(String head, String pattern) {
        return Pattern.compile(pattern).matcher(head).lookingAt();
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
        }
    }
}
