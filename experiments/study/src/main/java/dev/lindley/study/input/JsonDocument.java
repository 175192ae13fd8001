package dev.lindley.study.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as people write it, comments and trailing commas included. */
final class JsonDocument {
    private JsonDocument() {}

    static Node parse(String content, Documents reading) {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (JsonParser parser = factory.createParser(content)) {
            parser.nextToken();
            Node root = node(parser, reading, "", 0);
            if (parser.nextToken() != null) {
                throw reading.error(parser.currentTokenLocation().getLineNr(), "", "more follows the closing brace");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw reading.error(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                    "",
                    "this is not valid JSON: "
                            + e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting) at.*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node node(JsonParser parser, Documents reading, String path, int depth) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        reading.enter(line, depth, 1);
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Node> fields = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                reading.put(fields, key, node(parser, reading, Node.join(path, key), depth + 1));
            }
            return new Node(reading.source, path, line, null, null, fields);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser, reading, Node.join(path, items.size()), depth + 1));
            }
            return new Node(reading.source, path, line, null, items, null);
        }
        return new Node(reading.source, path, line, parser.getText(), null, null);
    }
}
