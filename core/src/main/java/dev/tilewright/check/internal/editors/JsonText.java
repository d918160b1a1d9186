package dev.tilewright.check.internal.editors;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that somebody else also edits. A change touches only the value that it is about, so that the rest
 * keeps its layout and comments. Values are maps, lists, strings, booleans, numbers and null.
 */
final class JsonText {
    private static final String INDENT = "    ";

    private final JsonFactory factory = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    private final String file;
    private final Map<List<String>, ValueSpan> nodes = new HashMap<>();
    private String text;

    /** A value with its place in the text, and the place at which a container takes one more part. */
    private record ValueSpan(@Nullable Object value, int start, int tail, int end) {}

    /** A text that is no JSON object is thrown as a problem of the named file. */
    JsonText(String file, String text) {
        this.file = file;
        this.text = text.isBlank() ? "{}\n" : text;
        parse();
    }

    /** The value that a path of keys leads to, or null. */
    @Nullable
    Object get(List<String> path) {
        ValueSpan node = nodes.get(path);
        return node == null ? null : node.value;
    }

    /** Sets a member of an object that exists. */
    void put(List<String> path, Object value) {
        ValueSpan old = nodes.get(path);
        String written = format(value, path.size());
        if (old == null) {
            extend(path.subList(0, path.size() - 1), quoted(path.get(path.size() - 1)) + ": " + written);
        } else if (!format(old.value, path.size()).equals(written)) {
            splice(old.start, old.end, written);
        }
    }

    /** Adds an item to an array that exists. */
    void add(List<String> path, Object item) {
        extend(path, format(item, path.size() + 1));
    }

    /** The problem to throw when the value at a path is not what it must be. */
    ProblemException misfit(List<String> path, String wanted) {
        int line = (int) text.substring(0, Objects.requireNonNull(nodes.get(path)).start + 1)
                .lines()
                .count();
        return broken(line, quoted(String.join(".", path)) + " must be " + wanted);
    }

    @Override
    public String toString() {
        return text;
    }

    /** In the layout that Tiled writes, so that its next save changes little. */
    static String format(@Nullable Object value, int depth) {
        if (value instanceof Map<?, ?> members) {
            return block(
                    "{",
                    members.entrySet().stream()
                            .map(member ->
                                    quoted(member.getKey().toString()) + ": " + format(member.getValue(), depth + 1)),
                    depth,
                    "}");
        }
        if (value instanceof List<?> items) {
            return block("[", items.stream().map(item -> format(item, depth + 1)), depth, "]");
        }
        return value instanceof String string ? quoted(string) : String.valueOf(value);
    }

    private static String block(String open, Stream<String> parts, int depth, String close) {
        return parts.map(part -> newLine(depth + 1) + part)
                .collect(Collectors.joining(",", open, newLine(depth) + close));
    }

    private static String newLine(int depth) {
        return "\n" + INDENT.repeat(depth);
    }

    private static String quoted(String string) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(string)) + '"';
    }

    private void extend(List<String> path, String part) {
        ValueSpan container = Objects.requireNonNull(nodes.get(path));
        String comma = container.tail == container.start + 1 ? "" : ",";
        String close = container.tail == container.end - 1 ? newLine(path.size()) : "";
        splice(container.tail, container.tail, comma + newLine(path.size() + 1) + part + close);
    }

    private void splice(int start, int end, String part) {
        text = text.substring(0, start)
                + (text.contains("\r\n") ? part.replace("\n", "\r\n") : part)
                + text.substring(end);
        parse();
    }

    private void parse() {
        nodes.clear();
        try (JsonParser parser = factory.createParser(text.toCharArray())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(parser, "it must be a JSON object");
            }
            read(parser, List.of());
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more after the end");
            }
        } catch (JsonProcessingException e) {
            throw broken(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The path is null inside an array, where no path leads. */
    private ValueSpan read(JsonParser parser, @Nullable List<String> path) throws IOException {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        int tail = start + 1;
        Object value;
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                ValueSpan member = read(
                        parser,
                        path == null
                                ? null
                                : Stream.concat(path.stream(), Stream.of(key)).toList());
                members.put(key, member.value);
                tail = member.end;
            }
            value = members;
        } else if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                ValueSpan item = read(parser, null);
                items.add(item.value);
                tail = item.end;
            }
            value = items;
        } else {
            value = scalar(parser);
        }
        int end = parser.hasToken(JsonToken.VALUE_STRING)
                ? (int) parser.currentLocation().getCharOffset()
                : (int) parser.currentTokenLocation().getCharOffset() + parser.getTextLength();
        ValueSpan node = new ValueSpan(value, start, tail, end);
        if (path != null) {
            nodes.put(path, node);
        }
        return node;
    }

    private static @Nullable Object scalar(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getDecimalValue();
        };
    }

    private ProblemException broken(int line, String cause) {
        return new ProblemException(
                "broken-file", new Location(file, line), "this file is left as it is until it is mended: " + cause);
    }
}
