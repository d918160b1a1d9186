package dev.tilewright.desktop.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.tilewright.problem.Problem;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The JSON that {@code --json} prints: one object on one line. */
public final class Json {
    /** Writes an object's fields. */
    public interface JsonFields {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    public static void print(PrintStream out, JsonFields fields) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .build();
        try (JsonGenerator json = factory.createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    /** A whole number has no fraction, and one that JSON lacks is the text that Lua prints for it. */
    public static void number(JsonGenerator json, double value) throws IOException {
        if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
            json.writeNumber((long) value);
        } else if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeString(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
        }
    }

    public static void problems(JsonGenerator json, List<Problem> problems) throws IOException {
        json.writeArrayFieldStart("problems");
        for (Problem problem : problems) {
            json.writeStartObject();
            json.writeStringField("severity", problem.severity().toString());
            json.writeStringField("code", problem.code());
            json.writeStringField("file", problem.location().file());
            json.writeNumberField("line", problem.location().line());
            json.writeStringField("message", problem.message());
            if (!problem.traceback().isEmpty()) {
                json.writeStringField("traceback", problem.traceback());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
