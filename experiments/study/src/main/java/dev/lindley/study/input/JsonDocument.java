package dev.lindley.study.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as people write it, comments and trailing commas included. */
final class JsonDocument {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final NodeBudget budget;

    private JsonDocument(JsonParser parser, Position top) {
        this.parser = parser;
        this.budget = new NodeBudget(top);
    }

    static Node parse(String content, Position top) {
        try (JsonParser parser = LENIENT.createParser(content)) {
            return new JsonDocument(parser, top).document(top);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            String problem = e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting) at.*", "");
            throw top.onLine(line).error("this is not valid JSON: " + problem);
        } catch (IOException e) {
            throw top.error("this is not valid JSON: " + e.getMessage());
        }
    }

    private Node document(Position top) throws IOException {
        if (parser.nextToken() == null) {
            throw top.error("holds nothing but comments");
        }
        Node root = node(top, 0);
        if (parser.nextToken() != null) {
            throw top.onLine(line()).error("more follows the closing brace");
        }
        return root;
    }

    private Node node(Position place, int depth) throws IOException {
        Position position = place.onLine(line());
        budget.spend(position.line(), depth);
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return new Node(position, mapping(position, depth));
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            return new Node(position, sequence(position, depth));
        }
        return new Node(position, new Value.Scalar(parser.getText()));
    }

    private Value mapping(Position position, int depth) throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            Value.Mapping.add(fields, key, node(position.below(key), depth + 1));
        }
        return new Value.Mapping(fields);
    }

    private Value sequence(Position position, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(position.below(items.size()), depth + 1));
        }
        return new Value.Sequence(items);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
