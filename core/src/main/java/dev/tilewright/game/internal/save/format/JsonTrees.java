package dev.tilewright.game.internal.save.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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
        return new String(bytes(tree), StandardCharsets.UTF_8);
    }

    /** The same in UTF-8. */
    public static byte[] bytes(Node tree) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            write(json, tree, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads one object, or throws {@link FormatException}. */
    public static Node parse(byte[] bytes) {
        return TreeReader.read(bytes, null);
    }

    /** The spool is the one that the generator writes to, if it does. */
    static void write(JsonGenerator json, @Nullable Object value, @Nullable TextSpool spool) throws IOException {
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
                write(json, node.value(i), spool);
            }
            json.writeEndObject();
        } else if (value instanceof SharedValue shared) {
            if (shared.number == 0 && spool != null) {
                spool.addInPlace(shared);
            } else {
                write(json, shared.number == 0 ? shared.contents : Node.of(Tags.SHARED, (long) shared.number), spool);
            }
        } else if (value instanceof Long whole) {
            json.writeNumber(whole);
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, spool);
            }
            json.writeEndArray();
        } else if (value instanceof TextSpool.SpooledText text) {
            json.writeRawValue("");
            json.flush();
            text.spool().copy(text, (OutputStream) json.getOutputTarget());
        } else {
            json.writeNull();
        }
    }
}
