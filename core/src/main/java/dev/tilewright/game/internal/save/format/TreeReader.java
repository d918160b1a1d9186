package dev.tilewright.game.internal.save.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON as a tree. What is wrong with the text is thrown as {@link FormatException}. */
final class TreeReader {
    /** That of an entity's members: in the save, its maps, a map, its entities and the entity. */
    private static final int DEPTH_OF_STATE = 6;

    private final byte[] bytes;
    private final JsonParser json;
    private final int linesBefore;
    private final boolean defers;

    /**
     * A part of an entity that stays text until it is asked for, so that the tree of a large game is never in memory
     * all at once.
     */
    record Deferred(byte[] bytes, int start, int end, int line) {
        @Nullable
        Object read() {
            try (JsonParser json = JsonTrees.FACTORY.createParser(bytes, start, end - start)) {
                return new TreeReader(bytes, json, line - 1, false).value(json.nextToken());
            } catch (IOException e) {
                throw damageOf(e, line - 1);
            }
        }
    }

    private TreeReader(byte[] bytes, JsonParser json, int linesBefore, boolean defers) {
        this.bytes = bytes;
        this.json = json;
        this.linesBefore = linesBefore;
        this.defers = defers;
    }

    /** Reads an object's members, or those that come before the named one. */
    static Node read(byte[] bytes, @Nullable String until) {
        try (JsonParser json = JsonTrees.FACTORY.createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new FormatException(0, "it does not begin as a save does");
            }
            // The parser knows its place among the bytes only in plain UTF-8.
            return new TreeReader(bytes, json, 0, bytes[0] == '{' && bytes.length > 1 && bytes[1] != 0).object(until);
        } catch (IOException e) {
            throw damageOf(e, 0);
        }
    }

    private Node object(@Nullable String until) throws IOException {
        Node node = new Node(linesBefore + json.currentTokenLocation().getLineNr());
        for (String name = json.nextFieldName(); name != null && !name.equals(until); name = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            boolean isState = defers
                    && token.isStructStart()
                    && json.getParsingContext().getNestingDepth() == DEPTH_OF_STATE
                    && !name.equals("box");
            node.add(name, isState ? defer(node.line()) : value(token));
        }
        return node;
    }

    private Deferred defer(int line) throws IOException {
        int start = (int) json.currentLocation().getByteOffset() - 1;
        json.skipChildren();
        return new Deferred(bytes, start, (int) json.currentLocation().getByteOffset(), line);
    }

    private @Nullable Object value(JsonToken token) throws IOException {
        return switch (token) {
            case START_OBJECT -> object(null);
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>(4);
                for (JsonToken next = json.nextToken(); next != JsonToken.END_ARRAY; next = json.nextToken()) {
                    items.add(value(next));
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

    private static FormatException damageOf(IOException failure, int linesBefore) {
        if (!(failure instanceof JsonProcessingException e)) {
            return new FormatException(0, "it is not text");
        }
        int line = e.getLocation() == null
                ? 0
                : linesBefore + Math.max(0, e.getLocation().getLineNr());
        if (e instanceof StreamConstraintsException) {
            return new FormatException(
                    line, "it is nested more than " + JsonTrees.DEEPEST + " deep, or has a number of no end");
        }
        boolean cut = e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
        return new FormatException(line, cut ? "it is cut short" : "this line is not JSON");
    }
}
