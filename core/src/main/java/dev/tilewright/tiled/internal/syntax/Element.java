package dev.tilewright.tiled.internal.syntax;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.internal.MapLimits;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An element of a TMX file, or what stands for it in a JSON file. Its children can be gone through once, and only
 * until its parent moves on. As in Tiled, an attribute that makes no sense counts as absent; here it is also a warning.
 */
public abstract sealed class Element permits XmlElement, JsonElement {
    final SourceFile source;
    private final String name;
    private final int line;

    Element(SourceFile source, String name, int line) {
        this.source = source;
        this.name = name;
        this.line = line;
    }

    /** Takes an element's text, which comes in pieces. */
    public interface TextSink {
        void accept(char[] text, int start, int length);
    }

    /** An attribute, or null. */
    public abstract @Nullable String attribute(String key);

    /** The next child, or null after the last. The text before it goes to the sink. */
    public abstract @Nullable Element next(@Nullable TextSink text);

    /** The next child, or null after the last. */
    public final @Nullable Element next() {
        return next(null);
    }

    /** Gives the gids that JSON holds as an array, and not as text, and tells whether there is such an array. */
    public boolean gids(IntConsumer sink) {
        return false;
    }

    /** The text inside the element, without its children. */
    public final String content() {
        StringBuilder all = new StringBuilder(0);
        content((text, start, length) -> {
            if (all.append(text, start, length).length() > MapLimits.VALUE) {
                throw source.tooLong(line);
            }
        });
        return all.toString();
    }

    /** Gives the text inside the element, however long it is. */
    public final void content(TextSink text) {
        Element child;
        do {
            child = next(text);
        } while (child != null);
    }

    public final String name() {
        return name;
    }

    public final Location location() {
        return source.file().at(line);
    }

    /** An attribute, or the empty text. */
    public final String text(String key) {
        String value = attribute(key);
        return value == null ? "" : value;
    }

    /** The class, which most versions of Tiled write as {@code type} on objects and tiles. */
    public final String classOrType() {
        String type = text("class");
        return type.isEmpty() ? text("type") : type;
    }

    public final double number(String key, double otherwise) {
        String text = attribute(key);
        if (text == null) {
            return otherwise;
        }
        double value = TiledNumbers.parse(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        ignore(key, "a number");
        return otherwise;
    }

    /** A whole number. One that is too large for an int becomes the largest, which no limit lets through. */
    public final int integer(String key, int otherwise) {
        return (int) Math.rint(number(key, otherwise));
    }

    /** A gid, whose flags may have been written as a sign. */
    public final int gid(String key) {
        double value = number(key, 0);
        if (value < Integer.MIN_VALUE || value > 0xffffffffL) {
            ignore(key, "a tile id");
            return 0;
        }
        return (int) (long) value;
    }

    public final boolean flag(String key, boolean otherwise) {
        return switch (text(key)) {
            case "true" -> true;
            case "false" -> false;
            default -> number(key, otherwise ? 1 : 0) != 0;
        };
    }

    public final Color color(String key, Color otherwise) {
        Optional<Color> color = Color.parse(text(key).strip());
        if (color.isEmpty()) {
            ignore(key, "a colour");
        }
        return color.orElse(otherwise);
    }

    /** A colour that Tiled ignores unless it begins with {@code #}. */
    public final Color markedColor(String key, Color otherwise) {
        if (text(key).strip().startsWith("#")) {
            return color(key, otherwise);
        }
        ignore(key, "a colour such as #rrggbb");
        return otherwise;
    }

    public final boolean isXml() {
        return this instanceof XmlElement;
    }

    /** The constant that an attribute names, as {@code right-down} or {@code topleft} do, or null. */
    public final <E extends Enum<E>> @Nullable E choice(String key, E[] constants) {
        String wanted = text(key).strip().replace("-", "");
        for (E constant : constants) {
            if (constant.name().replace("_", "").equalsIgnoreCase(wanted)) {
                return constant;
            }
        }
        return null;
    }

    /** Warns of something here that Tiled tolerates. */
    public final void warn(String code, String message) {
        source.problems().warning(code, location(), message);
    }

    /** The error for something here that Tiled refuses too. */
    public final ProblemException broken(String message) {
        return source.broken(line, message);
    }

    private void ignore(String key, String expected) {
        if (!text(key).isBlank()) {
            warn("bad-value", "the " + key + " " + quote(text(key)) + " is not " + expected + ", and is ignored");
        }
    }
}
