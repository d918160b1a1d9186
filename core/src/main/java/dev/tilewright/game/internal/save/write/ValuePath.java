package dev.tilewright.game.internal.save.write;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The way to the value that is being written, for the warning if it cannot be. */
final class ValuePath {
    private static final int MOST_WARNINGS = 200;
    private static final String ELLIPSIS = "…";

    /** How many values have been left out. */
    int omissions;

    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final List<Object> keys = new ArrayList<>();
    private PathRoot start = new PathRoot(null, "", Location.of(""));

    /** Where a path begins: at an entity, or else at something that is written in the given place. */
    record PathRoot(@Nullable Entity entity, String name, Location location) {}

    /** A step into a function or a frame. */
    record NamedLocal(String name) {}

    void begin(PathRoot from) {
        start = from;
        keys.clear();
    }

    /** A start from which to go on later, having forgotten the middle of the way. */
    PathRoot here() {
        return start.name.endsWith(ELLIPSIS)
                ? start
                : new PathRoot(start.entity, path(Math.min(2, keys.size())) + ELLIPSIS, start.location);
    }

    void enter(Object key) {
        keys.add(key);
    }

    void leave() {
        keys.remove(keys.size() - 1);
    }

    int depth() {
        return keys.size();
    }

    /** The warning names the type and not the entity, so that a thousand of them give one line. */
    void warn(String predicate) {
        omissions++;
        Entity entity = start.entity;
        if (warnings.size() == MOST_WARNINGS || (entity != null && entity.removed())) {
            return;
        }
        TypeDefinition type = entity == null ? null : EntityState.of(entity).definition;
        String mod = type instanceof LuaType script && !script.ownerId().isEmpty()
                ? " of the mod " + Wording.quote(script.ownerId())
                : "";
        String owner = entity == null ? "" : (type == null ? entity.toString() : type.name()) + mod + ": ";
        Location location = type == null ? start.location : type.owner();
        warnings.add(Problem.warning("not-saved", location, owner + path(keys.size()) + " " + predicate));
    }

    List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    private String path(int length) {
        StringBuilder path = new StringBuilder(start.name);
        keys.subList(0, length).forEach(key -> path.append(step(key)));
        return path.toString();
    }

    private static String step(Object key) {
        if (key instanceof NamedLocal variable) {
            return "<" + variable.name + ">";
        }
        if (key instanceof LuaString || key instanceof String) {
            String name = key instanceof LuaString text ? Strings.text(text) : key.toString();
            return name.matches("[\\p{Alpha}_]\\w{0,80}") ? "." + name : "[" + Wording.quote(name) + "]";
        }
        if (key instanceof Table table) {
            return table.host instanceof Entity entity ? "[" + entity + "]" : "[a table]";
        }
        return key instanceof LuaValue value && !value.isnumber() && !value.isboolean()
                ? "[a " + value.typename() + "]"
                : "[" + key + "]";
    }
}
