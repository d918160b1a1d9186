package dev.tilewright.world.internal.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as null, Boolean, Double, String, List and Map, and back. */
public final class JsonValues {
    /** The limit of a data file in bytes, and of JSON in characters. */
    public static final int LARGEST = 16 << 20;

    public static final int DEEPEST = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private JsonValues() {}

    /** The value, which cannot be changed. A mistake is thrown as {@link ProblemException}, in the named file. */
    public static @Nullable Object parse(String text, String file) {
        try (JsonParser json = FACTORY.createParser(text)) {
            try {
                json.nextToken();
                Object value = read(json, 0);
                if (json.nextToken() != null) {
                    throw new JsonParseException(json, "more follows the value's end; put several values in a list");
                }
                return value;
            } catch (JsonProcessingException e) {
                // The rest of the library's message is about its own settings.
                String reason = e.getOriginalMessage().split(" \\((for|start marker) |: enable |\n", 2)[0];
                throw new ProblemException(
                        "bad-data",
                        new Location(file, json.currentLocation().getLineNr()),
                        "this is not JSON: " + reason);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value as JSON, on one line or indented. What JSON has no form for is an {@link IllegalArgumentException}. */
    public static String write(@Nullable Object value, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indented) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withObjectEmptySeparator("")
                                .withArrayEmptySeparator(""))
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            write(json, value, text.getBuffer());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The shortest digits that give the number back, the same on every Java. */
    public static String numberText(double number) {
        return number == Math.rint(number) && Math.abs(number) < 0x1p53
                ? Long.toString((long) number)
                : NumberOutput.toString(number, true);
    }

    private static @Nullable Object read(JsonParser json, int depth) throws IOException {
        JsonToken token = json.currentToken();
        if (token == null || depth > DEEPEST) {
            throw new JsonParseException(
                    json, token == null ? "it is empty" : "it is nested over " + DEEPEST + " deep");
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json, depth + 1));
            }
            return Collections.unmodifiableList(items);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String name = json.currentName();
                if (members.containsKey(name)) {
                    throw new JsonParseException(json, "the key " + Wording.quote(name) + " is there twice");
                }
                json.nextToken();
                members.put(name, read(json, depth + 1));
            }
            return Collections.unmodifiableMap(members);
        }
        if (token.isNumeric()) {
            return json.getDoubleValue();
        }
        return token.isBoolean()
                ? (Object) json.getBooleanValue()
                : token == JsonToken.VALUE_NULL ? null : json.getText();
    }

    private static void write(JsonGenerator json, @Nullable Object value, StringBuffer written) throws IOException {
        if (json.getOutputContext().getNestingDepth() > DEEPEST) {
            throw new IllegalArgumentException("the value holds itself, or is nested over " + DEEPEST + " deep");
        } else if (written.length() > LARGEST) {
            throw new IllegalArgumentException("the JSON would be longer than the limit of " + LARGEST + " characters");
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(
                        member.getKey() instanceof Double key ? numberText(key) : String.valueOf(member.getKey()));
                write(json, member.getValue(), written);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, written);
            }
            json.writeEndArray();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(value instanceof Double ? numberText(number.doubleValue()) : number.toString());
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value == null) {
            json.writeNull();
        } else {
            throw new IllegalArgumentException("JSON has no form for "
                    + (value instanceof Number ? value : "a " + value.getClass().getSimpleName()));
        }
    }
}
