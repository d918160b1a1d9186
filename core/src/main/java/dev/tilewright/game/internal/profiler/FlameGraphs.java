package dev.tilewright.game.internal.profiler;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes samples for flame-graph viewers. */
public final class FlameGraphs {
    private FlameGraphs() {}

    /** Folded stacks, as FlameGraph, speedscope and inferno read them: a line for each, with its microseconds. */
    public static String folded(Samples samples) {
        StringBuilder text = new StringBuilder();
        samples.stacks().forEach((stack, micros) -> text.append(stack.stream()
                        // The format has no escapes.
                        .map(frame -> frame.replaceAll("[;\\p{Cntrl}]", "_"))
                        .collect(Collectors.joining(";")))
                .append(' ')
                .append(micros)
                .append('\n'));
        return text.toString();
    }

    /** speedscope's own JSON. */
    public static String speedscope(Samples samples, String title) {
        Map<List<String>, Long> stacks = samples.stacks();
        Map<String, Integer> frames = new LinkedHashMap<>();
        stacks.keySet().forEach(stack -> stack.forEach(frame -> frames.putIfAbsent(frame, frames.size())));
        long[] weights = stacks.values().stream().mapToLong(Long::longValue).toArray();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("$schema", "https://www.speedscope.app/file-format-schema.json");
            json.writeObjectFieldStart("shared");
            json.writeArrayFieldStart("frames");
            for (String frame : frames.keySet()) {
                json.writeStartObject();
                json.writeStringField("name", frame);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeArrayFieldStart("profiles");
            json.writeStartObject();
            json.writeStringField("type", "sampled");
            json.writeStringField("name", title);
            json.writeStringField("unit", "microseconds");
            json.writeNumberField("startValue", 0);
            json.writeNumberField("endValue", Arrays.stream(weights).sum());
            json.writeArrayFieldStart("samples");
            for (List<String> stack : stacks.keySet()) {
                json.writeArray(stack.stream().mapToInt(frames::get).toArray(), 0, stack.size());
            }
            json.writeEndArray();
            json.writeFieldName("weights");
            json.writeArray(weights, 0, weights.length);
            json.writeEndObject();
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
