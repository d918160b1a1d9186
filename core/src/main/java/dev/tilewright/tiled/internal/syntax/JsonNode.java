package dev.tilewright.tiled.internal.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value with its line. Asking one for a part that it does not have gives nothing, as in Tiled. */
public final class JsonNode {
    /** The kinds of value, named as the types of property that they would be. */
    enum JsonKind {
        STRING,
        BOOL,
        INT,
        FLOAT,
        CLASS,
        LIST,
        NULL
    }

    private final SourceFile source;
    private final int line;
    private final JsonKind kind;
    private final String key;
    private final @Nullable String scalar;
    private final List<JsonNode> parts;
    private final @Nullable GidArray gids;

    JsonNode(
            SourceFile source,
            int line,
            JsonKind kind,
            String key,
            @Nullable String scalar,
            List<JsonNode> parts,
            @Nullable GidArray gids) {
        this.source = source;
        this.line = line;
        this.kind = kind;
        this.key = key;
        this.scalar = scalar;
        this.parts = parts;
        this.gids = gids;
    }

    /** The items of the array under a key. */
    public List<JsonNode> items(String member) {
        JsonNode array = member(member);
        return array == null ? List.of() : array.items();
    }

    /** The items of this array. */
    public List<JsonNode> items() {
        return kind == JsonKind.LIST ? parts : List.of();
    }

    /** The text of a string, number or boolean, or else the empty text. */
    public String text() {
        return scalar == null ? "" : scalar;
    }

    /** This object as an element, whose attributes are its members. */
    public Element as(String name) {
        return new JsonElement(name, this, Map.of());
    }

    /** An object's member, unless it is absent or null. Of two with one name, the last counts. */
    public @Nullable JsonNode member(String name) {
        for (int i = parts.size() - 1; i >= 0 && kind == JsonKind.CLASS; i--) {
            JsonNode part = parts.get(i);
            if (part.key.equals(name)) {
                return part.kind == JsonKind.NULL ? null : part;
            }
        }
        return null;
    }

    /** The text of an object's member, or the empty text. */
    public String text(String member) {
        JsonNode value = member(member);
        return value == null ? "" : value.text();
    }

    SourceFile source() {
        return source;
    }

    public int line() {
        return line;
    }

    JsonKind kind() {
        return kind;
    }

    /** The name under which its object holds it. */
    public String key() {
        return key;
    }

    @Nullable
    String scalar() {
        return scalar;
    }

    /** An array's items or an object's members. */
    public List<JsonNode> parts() {
        return parts;
    }

    /** The numbers of a {@code data} array. */
    @Nullable
    GidArray gids() {
        return gids;
    }
}
