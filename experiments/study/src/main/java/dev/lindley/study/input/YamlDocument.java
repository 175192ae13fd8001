package dev.lindley.study.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event.ID;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML from the parser's events, so that limits apply as it is read and no tag can construct anything. */
final class YamlDocument {
    private record Anchored(Node node, int size) {}

    private final Parser parser;
    private final Documents reading;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int size;

    private YamlDocument(String content, Documents reading) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(2 * Documents.MOST_CHARACTERS)
                .setBufferSize(content.length() + 1)
                .build();
        parser = new ParserImpl(settings, new StreamReader(settings, content));
        this.reading = reading;
    }

    static Node parse(String content, Documents reading) {
        try {
            // YAML forbids tabs for indentation, but editors insert them; they mean no harm elsewhere in a model.
            return new YamlDocument(content.replace("\t", "    "), reading).document();
        } catch (MarkedYamlEngineException e) {
            throw reading.error(
                    e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0),
                    "",
                    "this is not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw reading.error(0, "", "this is not valid YAML: " + e.getMessage());
        }
    }

    private Node document() {
        parser.next();
        if (parser.next().getEventId() == ID.StreamEnd) {
            throw reading.error(0, "", "holds nothing but comments");
        }
        Node root = node("", 0, 0);
        parser.next();
        if (!parser.checkEvent(ID.StreamEnd)) {
            throw reading.error(line(), "", "a second document begins here; give each model a file of its own");
        }
        return root;
    }

    private int line() {
        return parser.peekEvent().getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
    }

    private Node node(String path, int depth, int keyLine) {
        int line = keyLine > 0 ? keyLine : line();
        NodeEvent event = (NodeEvent) parser.next();
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw reading.error(line, path, "no anchor '" + alias.getAlias().getValue() + "' is defined above");
            }
            reading.enter(line, depth, target.size());
            size += target.size();
            return target.node();
        }
        reading.enter(line, depth, 1);
        int before = size++;
        Node node = event instanceof ScalarEvent scalar
                ? new Node(reading.source, path, line, scalar.getValue(), null, null)
                : event.getEventId() == ID.SequenceStart ? list(path, depth, line) : mapping(path, depth, line);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, size - before)));
        return node;
    }

    private Node list(String path, int depth, int line) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(ID.SequenceEnd)) {
            items.add(node(Node.join(path, items.size()), depth + 1, 0));
        }
        parser.next();
        return new Node(reading.source, path, line, null, items, null);
    }

    private Node mapping(String path, int depth, int line) {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (!parser.checkEvent(ID.MappingEnd)) {
            int keyLine = line();
            String key = node(path, depth + 1, 0).text();
            reading.put(fields, key, node(Node.join(path, key), depth + 1, keyLine));
        }
        parser.next();
        Node merged = fields.remove("<<");
        if (merged != null) {
            merged.fields().forEach(fields::putIfAbsent);
        }
        return new Node(reading.source, path, line, null, null, fields);
    }
}
