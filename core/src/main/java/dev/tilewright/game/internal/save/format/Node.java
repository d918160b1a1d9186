package dev.tilewright.game.internal.save.format;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, with its members in order. A member is null, a Boolean, a Double, a Long, a String, a List, a Node or
 * a {@link SharedValue}. The typed getters throw {@link FormatException} where the member is of another kind.
 */
public final class Node {
    private static final @Nullable Object[] NONE = {};

    /** Each name is followed by its value. */
    private @Nullable Object[] members = NONE;

    private int size;
    private final int line;

    public Node() {
        this(0);
    }

    Node(int line) {
        this.line = line;
    }

    public static Node of(String name, @Nullable Object value) {
        Node node = new Node();
        node.members = new @Nullable Object[] {name, value};
        node.size = 1;
        return node;
    }

    /** The line of the file that it began on, or 0. */
    public int line() {
        return line;
    }

    public int size() {
        return size;
    }

    public String name(int index) {
        return (String) Objects.requireNonNull(members[2 * index]);
    }

    public @Nullable Object value(int index) {
        Object value = members[2 * index + 1];
        return value instanceof TreeReader.Deferred deferred ? deferred.read() : value;
    }

    /** Adds a member, whose name must be a new one. */
    public Node add(String name, @Nullable Object value) {
        if (2 * size == members.length) {
            members = Arrays.copyOf(members, Math.max(4, 4 * size));
        }
        members[2 * size] = name;
        members[2 * size++ + 1] = value;
        return this;
    }

    /** Adds a member unless it is what its absence means: null, false or empty. */
    public Node addIfAny(String name, @Nullable Object value) {
        boolean empty = value == null
                || value.equals(false)
                || value.equals("")
                || (value instanceof Node node && node.size == 0)
                || (value instanceof List<?> list && list.isEmpty());
        return empty ? this : add(name, value);
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    /** Whether it is a marker such as {@code {"$entity": 7}}, whose first member says what it is. */
    public boolean is(String tag) {
        return size > 0 && tag.equals(members[0]);
    }

    public @Nullable Object get(String name) {
        int index = indexOf(name);
        return index < 0 ? null : value(index);
    }

    public boolean flag(String name) {
        return get(name, Boolean.class, false);
    }

    public String text(String name) {
        return get(name, String.class, "");
    }

    public double number(String name) {
        return get(name, Number.class, 0).doubleValue();
    }

    public long whole(String name) {
        return get(name, Number.class, 0).longValue();
    }

    public Node node(String name) {
        return has(name) ? as(get(name), Node.class, name) : new Node(line);
    }

    public List<?> list(String name) {
        return get(name, List.class, List.of());
    }

    public List<Node> nodes(String name) {
        return list(name).stream().map(item -> as(item, Node.class, name)).toList();
    }

    public List<String> texts(String name) {
        return list(name).stream().map(item -> as(item, String.class, name)).toList();
    }

    /** A value from within the named member, as the kind that the format has there. */
    public <T> T as(@Nullable Object value, Class<T> kind, String name) {
        if (!kind.isInstance(value)) {
            throw damage("\"" + name + "\" holds something that does not belong there");
        }
        return kind.cast(value);
    }

    public FormatException damage(String what) {
        return new FormatException(line, what);
    }

    private <T> T get(String name, Class<T> kind, T otherwise) {
        Object value = get(name);
        return value == null ? otherwise : as(value, kind, name);
    }

    private int indexOf(String name) {
        for (int i = 0; i < size; i++) {
            if (name.equals(members[2 * i])) {
                return i;
            }
        }
        return -1;
    }
}
