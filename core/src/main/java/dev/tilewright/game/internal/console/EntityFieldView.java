package dev.tilewright.game.internal.console;

import dev.tilewright.game.Game;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.JavaSources;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** An entity's fields, whichever language keeps them. Looking at them runs no script and changes nothing. */
public final class EntityFieldView {
    /** The groups of fields, in the order that they are shown. */
    public enum FieldGroup {
        ENTITY,
        PROPERTIES,
        STATE,
        BODY,
        SPRITE
    }

    /**
     * One field.
     *
     * @param path its name in {@code set}, such as {@code speed}, {@code body.vx} or {@code bag.2.weight}
     * @param type null unless it is declared
     * @param setter null if it cannot be set
     */
    public record ShownField(
            FieldGroup part,
            String path,
            @Nullable Object value,
            @Nullable PropertyType type,
            @Nullable Consumer<@Nullable Object> setter) {}

    private static final List<String> BUILT_IN = List.of("name", "x", "y", "width", "height", "persistent");

    private final Bridge bridge;
    private final Entity entity;

    public EntityFieldView(Game game, Entity entity) {
        bridge = game.scripts().bridge();
        this.entity = entity;
    }

    /** Its fields, without what is inside their tables. */
    public List<ShownField> fields() {
        Map<String, ShownField> fields = new LinkedHashMap<>();
        Consumer<ShownField> add = field -> fields.putIfAbsent(field.path, field);
        BUILT_IN.forEach(name -> add.accept(exposed(FieldGroup.ENTITY, "", entity, name)));
        Map<String, ShownField> own = ownFields();
        TypeDefinition type = EntityState.of(entity).definition;
        for (Declaration declared : type == null ? List.<Declaration>of() : type.properties()) {
            String name = declared.name();
            Object value = own.containsKey(name) ? own.get(name).value : null;
            add.accept(new ShownField(
                    FieldGroup.PROPERTIES, name, value, declared.type(), fresh -> entity.set(name, fresh)));
        }
        entity.properties().forEach((name, value) -> {
            if (!own.containsKey(name)) {
                add.accept(new ShownField(FieldGroup.PROPERTIES, name, value, null, null));
            }
        });
        own.values().forEach(add);
        fieldsOf(FieldGroup.BODY, EntityState.of(entity).body).forEach(add);
        fieldsOf(FieldGroup.SPRITE, EntityState.of(entity).sprite).forEach(add);
        return List.copyOf(fields.values());
    }

    /** What is in a field that is a script's table, and nothing for any other. */
    public Stream<ShownField> inside(ShownField outer) {
        if (!(outer.value instanceof LuaBacked held && held.value() instanceof Table table)) {
            return Stream.empty();
        }
        return Tables.keys(table).stream().map(key -> {
            String name = key instanceof LuaString text ? Strings.text(text) : LuaErrors.describe(key);
            Consumer<@Nullable Object> setter = fresh -> table.rawset(key, bridge.toLua(fresh));
            return new ShownField(
                    outer.part,
                    outer.path + "." + name,
                    bridge.toJava(table.rawget(key)),
                    null,
                    outer.setter == null ? null : setter);
        });
    }

    /** The field at a path. */
    ShownField find(String path) {
        // An entity has these only once they are asked for.
        if (path.startsWith("body.") || path.startsWith("sprite.")) {
            entity.get(path);
        }
        List<ShownField> fields = fields();
        for (List<ShownField> level = fields; !level.isEmpty(); ) {
            List<ShownField> deeper = new ArrayList<>();
            for (ShownField field : level) {
                if (field.path.equals(path)) {
                    return field;
                } else if (path.startsWith(field.path + ".")) {
                    inside(field).forEach(deeper::add);
                }
            }
            level = deeper;
        }
        throw new IllegalArgumentException(entity + " has no field " + Wording.quote(path)
                + Wording.didYouMean(path, fields.stream().map(ShownField::path).toList()));
    }

    private Map<String, ShownField> ownFields() {
        Map<String, ShownField> own = new TreeMap<>();
        Members members = Members.of(entity.getClass());
        for (Field field : members.saved()) {
            if (field.getDeclaringClass() != Entity.class) {
                own.put(field.getName(), saved(field));
            }
        }
        for (String name : members.fields().keySet()) {
            if (!Members.of(Entity.class).fields().containsKey(name)) {
                own.put(name, exposed(FieldGroup.STATE, "", entity, name));
            }
        }
        Table table = Scripts.stateOf(entity);
        if (table != null) {
            for (String name : Tables.names(table)) {
                Object value = bridge.toJava(table.rawget(name));
                own.put(
                        name,
                        new ShownField(
                                FieldGroup.STATE, name, value, null, fresh -> table.rawset(name, bridge.toLua(fresh))));
            }
        }
        return own;
    }

    private static List<ShownField> fieldsOf(FieldGroup part, @Nullable Object holder) {
        String prefix = part.name().toLowerCase(Locale.ROOT) + ".";
        return holder == null
                ? List.of()
                : Members.of(holder.getClass()).fields().keySet().stream()
                        .sorted()
                        .map(name -> exposed(part, prefix, holder, name))
                        .toList();
    }

    private static ShownField exposed(FieldGroup part, String prefix, Object holder, String name) {
        Members members = Members.of(holder.getClass());
        boolean writable = Objects.requireNonNull(members.fields().get(name)).writable();
        try {
            Object value = members.get(holder, name);
            return new ShownField(
                    part, prefix + name, value, null, writable ? fresh -> members.set(holder, name, fresh) : null);
        } catch (RuntimeException fault) {
            // A game's own getter may fail, and that should not hide the other fields.
            return new ShownField(part, prefix + name, JavaSources.describe(fault), null, null);
        }
    }

    private ShownField saved(Field field) {
        try {
            return new ShownField(
                    FieldGroup.STATE, field.getName(), JavaValues.toShared(field.get(entity)), null, fresh -> {
                        try {
                            field.set(entity, JavaValues.toJava(fresh, field.getGenericType(), field.getName()));
                        } catch (IllegalAccessException e) {
                            throw new IllegalStateException(e);
                        }
                    });
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
