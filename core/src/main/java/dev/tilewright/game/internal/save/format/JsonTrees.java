package dev.tilewright.game.internal.save.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trees as JSON, and back. */
public final class JsonTrees {
    /** Well above what the engine writes, which sets deep tables apart. */
    static final int DEEPEST = 256;

    /** Its writer of doubles gives the shortest exact digits, which the JDK's does only from Java 19 on. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(SaveText.LARGEST)
                    .maxNameLength(SaveText.LARGEST)
                    .build())
            .build();

    private JsonTrees() {}

    /** The tree on one line. */
    public static String text(Node tree) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            write(json, tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Reads one object, or throws {@link Damage}. */
    public static Node parse(byte[] bytes) {
        return parse(bytes, "");
    }

    /** Reads the members of an object that come before the named one. */
    static Node parse(byte[] bytes, String until) {
        try (JsonParser json = FACTORY.createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new Damage(0, "it does not begin as a save does");
            }
            return object(json, until.isEmpty() ? null : until);
        } catch (JsonProcessingException e) {
            throw new Damage(
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr()), describe(e));
        } catch (IOException e) {
            throw new Damage(0, "it is not text");
        }
    }

    static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            long whole = number.longValue();
            if (Double.compare((double) whole, number) == 0 && Math.abs(number) < 0x1p53) {
                json.writeNumber(whole);
            } else {
                json.writeNumber(number);
            }
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Node node) {
            json.writeStartObject();
            for (int i = 0; i < node.size(); i++) {
                json.writeFieldName(node.name(i));
                write(json, node.value(i));
            }
            json.writeEndObject();
        } else if (value instanceof Shared shared) {
            write(json, shared.number == 0 ? shared.contents : Node.of(Tags.SHARED, (long) shared.number));
        } else if (value instanceof Long whole) {
            json.writeNumber(whole);
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeNull();
        }
    }

    private static Node object(JsonParser json, @Nullable String until) throws IOException {
        Node node = new Node(json.currentTokenLocation().getLineNr());
        for (String name = json.nextFieldName(); name != null && !name.equals(until); name = json.nextFieldName()) {
            node.add(name, value(json, json.nextToken()));
        }
        return node;
    }

    private static @Nullable Object value(JsonParser json, JsonToken token) throws IOException {
        return switch (token) {
            case START_OBJECT -> object(json, null);
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>(4);
                for (JsonToken next = json.nextToken(); next != JsonToken.END_ARRAY; next = json.nextToken()) {
                    items.add(value(json, next));
                }
                yield items;
            }
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    private static String describe(JsonProcessingException e) {
        if (e instanceof StreamConstraintsException) {
            return "it is nested more than " + DEEPEST + " deep, or has a number of no end";
        }
        return e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")
                ? "it is cut short"
                : "this line is not JSON";
    }
}
