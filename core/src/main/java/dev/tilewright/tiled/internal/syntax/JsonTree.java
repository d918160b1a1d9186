package dev.tilewright.tiled.internal.syntax;

import static dev.tilewright.problem.Wording.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tilewright.tiled.internal.MapLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a JSON file whole, since Tiled sorts keys and so writes layers before the tilesets that they need. */
final class JsonTree {
    /** About what a value takes in memory. */
    private static final int VALUE_BYTES = 128;

    private final SourceFile source;
    private final TextFile text;
    private final JsonParser parser;
    private long room = MapLimits.room();
    private int cells;

    private JsonTree(SourceFile source, TextFile text, JsonParser parser) {
        this.source = source;
        this.text = text;
        this.parser = parser;
    }

    static JsonNode read(SourceFile source, TextFile text) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(MapLimits.FILE_BYTES)
                        .build())
                .build();
        // Tiled's JavaScript format is a call of a function, with the JSON as its last argument.
        boolean wrapped = text.peek() == '(';
        while (wrapped && text.peek() != '{' && text.peek() >= 0) {
            text.skipLine();
        }
        try (JsonParser parser = factory.createParser(text)) {
            return new JsonTree(source, text, parser).root(wrapped);
        }
    }

    private JsonNode root(boolean wrapped) throws IOException {
        try {
            JsonNode root = value("", parser.nextToken(), 1);
            if (!wrapped && parser.nextToken() != null) {
                throw source.broken(line(), "there is more after the end of the JSON");
            }
            return root;
        } catch (TextFile.TooLong e) {
            throw source.tooLong(line());
        } catch (JsonProcessingException e) {
            int line = parser.currentLocation().getLineNr() + text.skippedLines();
            // What follows in brackets or after "enable" speaks of the parser's own settings.
            String reason =
                    String.valueOf(e.getOriginalMessage()).replaceFirst("(?s)( \\((for|start marker)|: enable) .*", "");
            throw text.exhausted() ? source.cutShort(line) : source.broken(line, "this is not valid JSON: " + reason);
        }
    }

    private JsonNode value(String key, @Nullable JsonToken token, int depth) throws IOException {
        int line = line();
        if (token == null) {
            throw source.cutShort(line);
        } else if (depth > MapLimits.NESTING) {
            throw source.nestedTooDeeply(line);
        }
        room -= VALUE_BYTES;
        if (room < 0) {
            throw MapLimits.outOfRoom(source.file().at(line), "the values up to here");
        }
        text.allow(key.equals("data") ? MapLimits.FILE_BYTES : MapLimits.VALUE);
        return switch (token) {
            case START_OBJECT -> new JsonNode(source, line, JsonNode.JsonKind.CLASS, key, null, members(depth), null);
            case START_ARRAY -> array(key, line, depth);
            case VALUE_STRING -> scalar(key, line, JsonNode.JsonKind.STRING);
            case VALUE_NUMBER_INT -> scalar(key, line, JsonNode.JsonKind.INT);
            case VALUE_NUMBER_FLOAT -> scalar(key, line, JsonNode.JsonKind.FLOAT);
            case VALUE_TRUE, VALUE_FALSE -> scalar(key, line, JsonNode.JsonKind.BOOL);
            default -> new JsonNode(source, line, JsonNode.JsonKind.NULL, key, null, List.of(), null);
        };
    }

    private JsonNode scalar(String key, int line, JsonNode.JsonKind kind) throws IOException {
        return new JsonNode(source, line, kind, key, parser.getText(), List.of(), null);
    }

    private List<JsonNode> members(int depth) throws IOException {
        List<JsonNode> members = new ArrayList<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            members.add(value(key, parser.nextToken(), depth + 1));
        }
        return members;
    }

    private JsonNode array(String key, int line, int depth) throws IOException {
        JsonToken token = parser.nextToken();
        if (key.equals("data") && token != null && token.isNumeric()) {
            return new JsonNode(source, line, JsonNode.JsonKind.LIST, key, null, List.of(), gids());
        }
        List<JsonNode> items = new ArrayList<>();
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(value("", token, depth + 1));
        }
        return new JsonNode(source, line, JsonNode.JsonKind.LIST, key, null, items, null);
    }

    private GidArray gids() throws IOException {
        GidArray gids = new GidArray();
        for (JsonToken token = parser.currentToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            long gid = token.isNumeric() && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                    ? parser.getLongValue()
                    : Long.MAX_VALUE;
            if (gid < Integer.MIN_VALUE || gid > 0xffffffffL) {
                throw source.broken(line(), quote(parser.getText()) + " is not a tile id");
            } else if (++cells > MapLimits.CELLS) {
                throw MapLimits.exceeded(
                        source.file().at(line()), "the map has at least " + cells + " cells", MapLimits.CELLS);
            }
            gids.add((int) gid);
        }
        return gids;
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr()) + text.skippedLines();
    }
}
