package dev.tilewright.tiled;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Custom properties by name, in the order in which they were first given. */
public final class Properties implements Iterable<Property> {
    /** No properties. */
    public static final Properties EMPTY = new Properties(List.of(), null);

    /** Up to this many, looking through them all is as quick as an index, and takes less room. */
    private static final int FEW = 12;

    private final List<Property> all;
    private final @Nullable Map<String, Property> index;

    private Properties(List<Property> all, @Nullable Map<String, Property> index) {
        this.all = all;
        this.index = index;
    }

    /** These properties. Of two with one name, the later takes the earlier's place. */
    public static Properties of(List<Property> properties) {
        if (properties.size() <= FEW && !repeatsName(properties)) {
            return properties.isEmpty() ? EMPTY : new Properties(List.copyOf(properties), null);
        }
        Map<String, Property> byName = new LinkedHashMap<>();
        for (Property property : properties) {
            byName.put(property.name(), property);
        }
        return new Properties(List.copyOf(byName.values()), byName.size() > FEW ? byName : null);
    }

    /** These properties overridden by others. */
    public Properties with(Properties overrides) {
        if (isEmpty() || overrides.isEmpty()) {
            return isEmpty() ? overrides : this;
        }
        List<Property> both = new ArrayList<>(all);
        both.addAll(overrides.all);
        return of(both);
    }

    /** The property of that name. */
    public Optional<Property> find(String name) {
        if (index != null) {
            return Optional.ofNullable(index.get(name));
        }
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equals(name)) {
                return Optional.of(all.get(i));
            }
        }
        return Optional.empty();
    }

    /** The value of that name, if there is one and it has that type. */
    public <T> Optional<T> get(String name, Class<T> type) {
        return find(name).map(Property::value).filter(type::isInstance).map(type::cast);
    }

    /** Every property, in order. */
    public List<Property> all() {
        return all;
    }

    /** The values by name, in order, as a new map. */
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Property property : all) {
            values.put(property.name(), property.value());
        }
        return values;
    }

    /** Whether there are none. */
    public boolean isEmpty() {
        return all.isEmpty();
    }

    @Override
    public Iterator<Property> iterator() {
        return all.iterator();
    }

    /** Properties are equal when their names and values are, wherever those were written. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Properties that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return values().toString();
    }

    private static boolean repeatsName(List<Property> properties) {
        for (int i = 1; i < properties.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (properties.get(i).name().equals(properties.get(j).name())) {
                    return true;
                }
            }
        }
        return false;
    }
}
