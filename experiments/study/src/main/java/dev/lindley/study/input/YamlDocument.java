package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event.ID;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML from the parser's events, so that limits apply as it is read and no tag can construct anything. */
final class YamlDocument {
    private static final String MERGE_KEY = "<<";

    private final Parser parser;
    private final NodeBudget budget;
    private final Map<String, Node> anchors = new HashMap<>();

    private YamlDocument(String content, Position top) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(2 * DocumentReader.MOST_CHARACTERS)
                .setBufferSize(content.length() + 1)
                .build();
        parser = new ParserImpl(settings, new StreamReader(settings, content));
        budget = new NodeBudget(top);
    }

    static Node parse(String content, Position top) {
        try {
            // YAML forbids tabs for indentation, but editors insert them; they mean no harm elsewhere in a model.
            return new YamlDocument(content.replace("\t", "    "), top).document(top);
        } catch (BadInputException e) {
            throw e;
        } catch (MarkedYamlEngineException e) {
            throw top.onLine(line(e.getProblemMark())).error("this is not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw top.error("this is not valid YAML: " + e.getMessage());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // The scanner lets these through for an escape beyond Unicode, or half a surrogate pair at the end.
            throw top.error("this is not valid YAML: it holds a character or an escape that does not exist");
        }
    }

    private Node document(Position top) {
        parser.next();
        if (parser.next().getEventId() == ID.StreamEnd) {
            throw top.error("holds nothing but comments");
        }
        Node root = node(top.onLine(line()), 0);
        parser.next();
        if (!parser.checkEvent(ID.StreamEnd)) {
            throw top.onLine(line()).error("a second document begins here; give each model a file of its own");
        }
        return root;
    }

    private Node node(Position position, int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        if (event instanceof AliasEvent alias) {
            return anchored(alias.getAlias().getValue(), position, depth);
        }
        budget.spend(position.line(), depth);
        Node node = new Node(position, value(event, position, depth));
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private Node anchored(String anchor, Position position, int depth) {
        Node node = anchors.get(anchor);
        if (node == null) {
            throw position.error("no anchor '" + anchor + "' is defined above");
        }
        budget.spendAgain(node, position.line(), depth);
        return node;
    }

    private Value value(NodeEvent start, Position position, int depth) {
        if (start instanceof ScalarEvent scalar) {
            return new Value.Scalar(scalar.getValue());
        }
        return start.getEventId() == ID.SequenceStart ? sequence(position, depth) : mapping(position, depth);
    }

    private Value sequence(Position position, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(ID.SequenceEnd)) {
            items.add(node(position.below(items.size()).onLine(line()), depth + 1));
        }
        parser.next();
        return new Value.Sequence(items);
    }

    /** A field stands on the line of its key. */
    private Value mapping(Position position, int depth) {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (!parser.checkEvent(ID.MappingEnd)) {
            Position atKey = position.onLine(line());
            String key = node(atKey, depth + 1).text();
            Value.Mapping.add(fields, key, node(atKey.below(key), depth + 1));
        }
        parser.next();
        Node merged = fields.remove(MERGE_KEY);
        if (merged != null) {
            merged.fields().forEach(fields::putIfAbsent);
        }
        return new Value.Mapping(fields);
    }

    /** The line of the next event. */
    private int line() {
        return line(parser.peekEvent().getStartMark());
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(known -> known.getLine() + 1).orElse(0);
    }
}
