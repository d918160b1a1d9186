package dev.tilewright.world.internal.widget;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.widget.Widget;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes widgets of a script's table or a Java {@link Widget}. A mistake is thrown with the path to its widget. */
final class DescriptionReader {
    private static final int MOST_WIDGETS = 10_000;
    private static final int DEEPEST = 32;
    private static final int STEPS_OF_WIDGET = 2000;
    private static final int BYTES_OF_WIDGET = 600;

    private final WidgetValues data;
    private final CostMeter costs;
    private final Map<WidgetKind, Map<String, WidgetProperty>> known = new EnumMap<>(WidgetKind.class);
    private final Set<Object> ids = new HashSet<>();
    private final List<String> path = new ArrayList<>();
    private int count;

    DescriptionReader(WidgetValues data, CostMeter costs) {
        this.data = data;
        this.costs = costs;
    }

    WidgetNode read(@Nullable Object description) {
        WidgetNode root;
        try {
            root = grouped(widget(data.scripts.unwrap(description), false));
        } catch (IllegalArgumentException e) {
            String where = path.size() > 1 ? "in " + String.join(" > ", path.subList(1, path.size())) + ": " : "";
            throw new IllegalArgumentException(where + e.getMessage(), e);
        }
        List<WidgetNode> all = root.all();
        for (int i = 0; i < all.size(); i++) {
            all.get(i).number = i;
            Object field = all.get(i).given(WidgetProperty.SUBMIT);
            if (field != null && !ids.contains(field)) {
                throw new IllegalArgumentException(
                        "a button submits " + data.describe(field) + ", but no field has that id");
            }
        }
        return root;
    }

    /** Gives a widget a property. */
    void set(WidgetNode node, boolean outermost, String key, @Nullable Object given) {
        Map<String, WidgetProperty> own = outermost
                ? node.kind.properties(true)
                : known.computeIfAbsent(node.kind, kind -> kind.properties(false));
        WidgetProperty property = own.get(key);
        if (property == null) {
            String hint = Wording.didYouMean(key, own.keySet());
            throw new IllegalArgumentException("a " + (outermost && node.kind.isGroup() ? "screen" : node.kind.key)
                    + " has no property " + Wording.quote(key)
                    + (node.kind.properties(true).containsKey(key) ? "; only the whole screen has" : hint));
        }
        Object value = data.scripts.unwrap(given);
        if (value != null) {
            costs.memory(value instanceof String text ? 2L * text.length() : 0);
            node.put(
                    property,
                    property.type.mayChange() && data.isFunction(value) ? value : property.checked(value, data));
        }
    }

    private WidgetNode widget(@Nullable Object description, boolean inItem) {
        costs.work(STEPS_OF_WIDGET);
        costs.memory(BYTES_OF_WIDGET);
        if (++count > MOST_WIDGETS || path.size() > DEEPEST) {
            path.clear();
            throw new IllegalArgumentException("a screen takes " + MOST_WIDGETS + " widgets, up to " + DEEPEST
                    + " inside one another; a list or a grid shows any number of items");
        }
        WidgetNode node = new WidgetNode();
        Map<String, @Nullable Object> properties = new TreeMap<>();
        List<Object> children = new ArrayList<>();
        if (description instanceof Widget widget) {
            node.kind = kind(widget.kind());
            properties.putAll(widget.properties());
            children.addAll(widget.children());
        } else if (description instanceof String text && !path.isEmpty()) {
            node.kind = WidgetKind.LABEL;
            properties.put("text", text);
        } else if (description != null && data.scripts.isTable(description)) {
            split(description, properties, children);
            node.kind = !children.isEmpty() && children.get(0) instanceof String name
                    ? kind(name, children)
                    : WidgetKind.COLUMN;
        } else {
            throw new IllegalArgumentException(
                    "a widget is a table such as { \"label\", text = \"Hello\" }, but this is "
                            + data.describe(description));
        }
        path.add(node.kind.key
                + (properties.get("text") instanceof String text
                        ? " " + Wording.quote(Wording.shorten(text, 20))
                        : ""));
        properties.forEach((key, value) -> set(node, path.size() == 1, key, value));
        check(node, children, inItem);
        children.forEach(child -> node.children.add(widget(child, inItem || node.kind.hasItems())));
        if (node.kind == WidgetKind.TABS) {
            addTabs(node);
        }
        path.remove(path.size() - 1);
        return node;
    }

    /** Nil and false among the children stand for nothing, so that "rich and button" is one. */
    private void split(Object table, Map<String, @Nullable Object> properties, List<Object> children) {
        List<Object> keys = data.scripts.keys(table);
        costs.work(100L * keys.size());
        for (Object key : keys) {
            if (key instanceof String name) {
                properties.put(name, data.scripts.field(table, name));
            }
        }
        keys.stream()
                .filter(Double.class::isInstance)
                .map(key -> ((Double) key).intValue())
                .sorted()
                .map(index -> data.item(table, index))
                .filter(Objects::nonNull)
                .forEach(children::add);
    }

    private void check(WidgetNode node, List<Object> children, boolean inItem) {
        Object id = node.given(WidgetProperty.ID);
        if (id != null && !ids.add(id)) {
            throw new IllegalArgumentException("another widget has the id " + data.describe(id));
        }
        if (!children.isEmpty() && !node.kind.holdsWidgets) {
            throw new IllegalArgumentException(
                    "a " + node.kind.key + " holds no widgets; name its properties, as in text = \"Hello\"");
        }
        if (inItem && (node.kind.hasItems() || node.kind == WidgetKind.SCROLL || node.kind == WidgetKind.TABS)) {
            throw new IllegalArgumentException("a " + node.kind.key + " cannot be inside the item of a list or a grid");
        }
    }

    /** The outermost widget is the screen's box, so one that is no group is put into a column. */
    private static WidgetNode grouped(WidgetNode widget) {
        if (widget.kind.isGroup()) {
            return widget;
        }
        WidgetNode column = new WidgetNode();
        column.children.add(widget);
        List<WidgetProperty> moved =
                new ArrayList<>(WidgetProperty.range(WidgetProperty.PAUSE, WidgetProperty.ON_CLOSE));
        moved.addAll(List.of(WidgetProperty.TITLE, WidgetProperty.ANCHOR, WidgetProperty.X, WidgetProperty.Y));
        moved.forEach(
                property -> Optional.ofNullable(widget.take(property)).ifPresent(value -> column.put(property, value)));
        return column;
    }

    /** The row of buttons goes before the pages, and takes their titles. */
    private static void addTabs(WidgetNode tabs) {
        WidgetNode row = new WidgetNode();
        row.kind = WidgetKind.ROW;
        row.put(WidgetProperty.STYLE, "tabRow");
        for (WidgetNode page : tabs.children) {
            Object title = page.given(WidgetProperty.TITLE);
            if (title == null) {
                throw new IllegalArgumentException("each page of tabs needs a title");
            }
            WidgetNode tab = new WidgetNode();
            tab.kind = WidgetKind.TAB;
            tab.put(WidgetProperty.TEXT, title);
            tab.put(WidgetProperty.FIRST, row.children.size() + 1.0);
            for (WidgetProperty shared : List.of(WidgetProperty.VISIBLE, WidgetProperty.ENABLED)) {
                Optional.ofNullable(page.given(shared)).ifPresent(value -> tab.put(shared, value));
            }
            row.children.add(tab);
        }
        tabs.children.add(0, row);
    }

    private static WidgetKind kind(String name, List<Object> children) {
        children.remove(0);
        return kind(name);
    }

    private static WidgetKind kind(String name) {
        WidgetKind kind = WidgetKind.named(name);
        if (kind == null) {
            throw new IllegalArgumentException(WidgetKind.unknown(name));
        }
        return kind;
    }
}
