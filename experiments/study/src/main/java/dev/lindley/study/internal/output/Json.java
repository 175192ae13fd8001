package dev.lindley.study.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lindley.model.Interval;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Writes trees of maps, lists and scalars. Numbers keep full precision; one that is not finite becomes null. */
public final class Json {
    private Json() {}

    /** An object from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    /** An object with an entry for each of a map's, under the key's name. */
    public static <T> Map<String, Object> each(Map<?, T> map, Function<T, Object> value) {
        Map<String, Object> object = new LinkedHashMap<>();
        map.forEach((key, item) -> object.put(key.toString(), value.apply(item)));
        return object;
    }

    /** The shortest text that reads back as the same double, the same on every version of Java. */
    public static String number(double value) {
        return NumberOutput.toString(value, true);
    }

    public static String text(Object tree) {
        StringWriter out = new StringWriter();
        write(tree, out);
        return out.toString();
    }

    public static void write(Object tree, Writer out) {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(tree, json);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Object tree, JsonGenerator json) throws IOException {
        if (tree instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (var entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (tree instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (tree instanceof Interval i) {
            write(object("value", i.value(), "se", i.standardError(), "low", i.low(), "high", i.high()), json);
        } else if (tree instanceof Double value) {
            json.writeRawValue(Double.isFinite(value) ? number(value) : "null");
        } else if (tree instanceof Number || tree instanceof Boolean) {
            json.writeRawValue(tree.toString());
        } else {
            json.writeString(tree.toString());
        }
    }
}
