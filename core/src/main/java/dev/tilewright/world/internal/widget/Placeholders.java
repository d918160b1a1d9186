package dev.tilewright.world.internal.widget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code {name}}s in one widget's texts, and what stood for them when they were last looked up. */
final class Placeholders {
    private static final Pattern NAME = Pattern.compile("\\{([^{}]+)}");
    private static final List<WidgetProperty> TEXTS = WidgetProperty.ALL.stream()
            .filter(property -> property.type == WidgetProperty.ValueType.TEXT)
            .toList();

    private final List<String> names = new ArrayList<>(0);
    private final List<@Nullable Object> found = new ArrayList<>(0);
    private boolean known = true;

    /** A text has changed, and may have other names. */
    void forget() {
        known = false;
    }

    /** Whether any stands for something else than before. */
    boolean update(WidgetInstance widget) {
        if (!known) {
            findNames(widget);
        }
        boolean changed = false;
        for (int i = 0; i < names.size(); i++) {
            Object value = widget.lookUp(names.get(i));
            changed |= !Objects.equals(found.set(i, value), value);
        }
        return changed;
    }

    /** One that nothing stands for shows as nothing. */
    Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), WidgetValues.textOf(found.get(i)));
        }
        return values;
    }

    private void findNames(WidgetInstance widget) {
        known = true;
        names.clear();
        found.clear();
        for (WidgetProperty property : TEXTS) {
            if (widget.isTemplate(property) && widget.string(property).contains("{")) {
                NAME.matcher(widget.string(property)).results().forEach(name -> names.add(name.group(1)));
            }
        }
        found.addAll(Collections.nCopies(names.size(), null));
    }
}
