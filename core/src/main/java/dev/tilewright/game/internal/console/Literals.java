package dev.tilewright.game.internal.console;

import dev.tilewright.game.Game;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Console;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.PropertyType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Values as they are typed into commands: Lua expressions, {@code #7} for an entity, and text that needs no quotes. */
public final class Literals {
    private static final int DEEPEST = 4;
    private static final int MOST_ITEMS = 50;

    private final Game game;

    public Literals(Game game) {
        this.game = game;
    }

    /** A value as it would be typed. That of a very large or deep table is cut short, and cannot be read back. */
    public static String write(@Nullable Object value) {
        return write(value, 0);
    }

    /** The entity in play that has an id, written as {@code #7}, or a name. */
    public Entity entity(String word) {
        List<Entity> all = game.world().all();
        String name = CommandTokenizer.unquoted(word);
        return all.stream()
                .filter(entity -> word.equals("#" + entity.id()) || (!name.isEmpty() && name.equals(entity.name())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no entity " + Wording.quote(name)
                        + " on this map"
                        + Wording.didYouMean(
                                name, all.stream().map(Entity::name).toList())));
    }

    /** What the text means for a field, by its declared type if it has one, or else by the value that it has. */
    @Nullable
    Object read(String text, @Nullable PropertyType type, @Nullable Object present) {
        if (text.matches("#-?\\d+")
                && type != PropertyType.Plain.COLOR
                && type != PropertyType.Plain.STRING
                && !(present instanceof Color)) {
            return entity(text);
        }
        boolean isWord = text.matches("[\\p{L}_][\\p{L}\\p{N}_-]*") && !text.matches("nil|true|false");
        if (isWord && (type instanceof PropertyType.Reference || present instanceof Entity)) {
            return entity(text);
        }
        boolean wantsText = type == null ? present instanceof String || present instanceof Color : isText(type);
        boolean isQuoted = text.startsWith("\"") || text.startsWith("'");
        if ((wantsText && !isQuoted && !text.equals("nil")) || (isWord && (type != null || present == null))) {
            return text;
        }
        Object value = new Console(game.scripts().owners().get(0)).valueOf(text);
        if (value == null && !text.equals("nil")) {
            throw new IllegalArgumentException(text + " is nil; put text in quotes, or write nil to clear the field");
        }
        return value instanceof String name && type instanceof PropertyType.Reference ? entity(name) : value;
    }

    private static boolean isText(PropertyType type) {
        return type == PropertyType.Plain.STRING
                || type == PropertyType.Plain.FILE
                || type == PropertyType.Plain.COLOR
                || (type instanceof PropertyType.Choice choice && !choice.several());
    }

    private static String write(@Nullable Object value, int depth) {
        if (value instanceof String || value instanceof Color) {
            return quoted(value.toString());
        } else if (value instanceof Number number) {
            return NumberText.format(number.doubleValue());
        } else if (value instanceof Entity entity) {
            return "#" + entity.id();
        } else if (value instanceof Collection<?> items) {
            return table(items.stream().map(item -> write(item, depth + 1)), depth);
        } else if (value instanceof Map<?, ?> table) {
            return table(
                    table.entrySet().stream().map(item -> key(item.getKey()) + write(item.getValue(), depth + 1)),
                    depth);
        } else if (value instanceof LuaValue other) {
            return LuaErrors.describe(other);
        }
        return value == null
                ? "nil"
                : value instanceof Boolean
                        ? value.toString()
                        : "a " + value.getClass().getSimpleName();
    }

    private static String table(Stream<String> items, int depth) {
        if (depth == DEEPEST) {
            return "{ … }";
        }
        // Fewer at each depth, since a table that holds itself would multiply them.
        int most = MOST_ITEMS >> depth;
        List<String> shown = items.limit(most + 1).collect(Collectors.toCollection(ArrayList::new));
        if (shown.size() > most) {
            shown.set(most, "…");
        }
        return shown.isEmpty() ? "{}" : "{ " + String.join(", ", shown) + " }";
    }

    private static String key(@Nullable Object key) {
        String name = String.valueOf(key);
        return (name.matches("[A-Za-z_]\\w*") ? name : "[" + quoted(name) + "]") + " = ";
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
