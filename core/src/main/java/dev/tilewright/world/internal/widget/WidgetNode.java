package dev.tilewright.world.internal.widget;

import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.state.Restorable;
import dev.tilewright.world.widget.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A widget as it was described, and the value that the player has given it. */
public final class WidgetNode implements Restorable {
    @Saved("kind")
    WidgetKind kind = WidgetKind.COLUMN;

    /** Its place in the description, from 0 for the outermost, by which events name it. */
    @Saved("number")
    int number;

    @Saved("properties")
    Map<String, Object> properties = new TreeMap<>();

    @Saved("children")
    List<WidgetNode> children = new ArrayList<>();

    @Saved("entered")
    @Nullable
    Object entered;

    /** How many properties it should have, by which a loaded one knows that the save could not keep them all. */
    @Saved("size")
    int size;

    /** Java's functions and live collections, which no save can keep. It is replaced and never changed. */
    @InSnapshots(followed = false)
    private Map<String, Object> unsaved = Map.of();

    /** All of its properties by their ordinals, since each is looked at in every tick. */
    private @Nullable Object @Nullable [] indexed;

    @Override
    public void restored() {
        indexed = null;
    }

    public WidgetKind kind() {
        return kind;
    }

    public int number() {
        return number;
    }

    public List<WidgetNode> children() {
        return children;
    }

    /** The property as it was given, which may be a function. */
    public @Nullable Object given(WidgetProperty property) {
        if (indexed == null) {
            indexed = WidgetProperty.ALL.stream().map(this::lookUp).toArray();
        }
        return indexed[property.ordinal()];
    }

    public boolean has(WidgetProperty property) {
        return given(property) != null;
    }

    void put(WidgetProperty property, Object value) {
        take(property);
        size++;
        boolean ofJava = value instanceof Widget.Callback
                || value instanceof Record
                || value instanceof Map<?, ?>
                || (value instanceof List<?> && property != WidgetProperty.OPTIONS);
        unsaved = ofJava ? new HashMap<>(unsaved) : unsaved;
        (ofJava ? unsaved : properties).put(property.key, value);
    }

    /** Sets a property to a collection that nobody else has, and that a save can therefore keep. */
    void putCopy(WidgetProperty property, Object value) {
        take(property);
        size++;
        properties.put(property.key, value);
    }

    /** Removes a property, and gives what it was. */
    @Nullable
    Object take(WidgetProperty property) {
        Object value = lookUp(property);
        indexed = null;
        size -= value == null ? 0 : 1;
        properties.remove(property.key);
        if (unsaved.containsKey(property.key)) {
            unsaved = new HashMap<>(unsaved);
            unsaved.remove(property.key);
        }
        return value;
    }

    boolean isWhole() {
        return properties.size() + unsaved.size() == size;
    }

    /** How many widgets the outermost one comes to, which is one more than the number of the last. */
    int count() {
        return children.isEmpty()
                ? number + 1
                : children.get(children.size() - 1).count();
    }

    /** It and all inside it, in the order of their numbers. */
    List<WidgetNode> all() {
        List<WidgetNode> all = new ArrayList<>();
        addTo(all);
        return all;
    }

    private @Nullable Object lookUp(WidgetProperty property) {
        return properties.getOrDefault(property.key, unsaved.get(property.key));
    }

    private void addTo(List<WidgetNode> all) {
        all.add(this);
        children.forEach(child -> child.addTo(all));
    }
}
