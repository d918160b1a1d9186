package dev.tilewright.script.budget;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.script.Owner;
import dev.tilewright.script.Scripts;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Divides all that scripts keep into retained sets, by following names a few steps from where they begin, and weighs them. */
final class RetainedSets {
    private static final int DEEPEST = 4;
    private static final int LONGEST_NAME = 60;
    private static final int MOST_SETS = 300_000;
    private static final Pattern NUMBERED = Pattern.compile("[^A-Za-z_].*", Pattern.DOTALL);

    private final List<RetainedSet> sets = new ArrayList<>();
    private final Set<LuaValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, String> paths = new HashMap<>();

    /** The retained sets that are one thing to a script. */
    record RetainedGroup(List<RetainedSet> sets, long bytes) {
        RetainedSet first() {
            return sets.get(0);
        }
    }

    private RetainedSets() {}

    /** The piles, by keys that stay the same from one time to the next. */
    static Map<String, RetainedGroup> take(Scripts scripts) {
        RetainedSets inventory = new RetainedSets();
        inventory.add(new RetainedSet(scripts.state(), "world.state", "state", "", null, 0));
        for (Owner owner : scripts.owners()) {
            inventory.add(new RetainedSet(owner.environment().globals(), "_G", "_G", owner.id(), null, 0));
            inventory.add(new RetainedSet(
                    owner.environment().stringMetatable(), "getmetatable('')", "", owner.id(), null, 0));
            owner.types()
                    .forEach(type ->
                            inventory.add(new RetainedSet(type.methods(), type.name(), "", owner.id(), null, 0)));
            owner.forEachValue(value -> inventory.add(new RetainedSet(value, "module", "", owner.id(), null, 0)));
        }
        scripts.forEachEntity(entity -> {
            Table self = Scripts.stateOf(entity);
            if (self != null) {
                inventory.add(new RetainedSet(self, "self", "self", MemoryAudit.ownerOf(entity), entity, 1));
            }
        });
        for (int i = 0; i < inventory.sets.size() && inventory.sets.size() < MOST_SETS; i++) {
            inventory.open(inventory.sets.get(i));
        }
        return inventory.weigh(scripts.lua());
    }

    private void add(RetainedSet retained) {
        if ((retained.root instanceof Table || retained.root instanceof UpvalueCell || retained.root instanceof Closure)
                && seen.add(retained.root)) {
            sets.add(retained);
        }
    }

    private void open(RetainedSet retained) {
        if (retained.root instanceof Table table && retained.depth < DEEPEST) {
            retained.opened = true;
            RetainedSet.forEachField(table, (key, value) -> {
                if (value instanceof Closure closure) {
                    addUpvalues(retained, closure, 0);
                } else if (value instanceof Table inner && !(inner.host instanceof Entity) && !seen.contains(inner)) {
                    String name = nameOf(key);
                    String path = retained.path.equals("_G") ? name : retained.path + "." + name;
                    add(new RetainedSet(
                            inner,
                            paths.computeIfAbsent(path, same -> same),
                            name,
                            retained.ownerId,
                            retained.entity,
                            retained.depth + 1));
                }
            });
        } else if (retained.root instanceof Closure closure) {
            addUpvalues(retained, closure, 0);
        }
    }

    private void addUpvalues(RetainedSet holder, Closure closure, int hops) {
        for (int i = 0; i < closure.upvalues.length; i++) {
            UpvalueCell cell = closure.upvalues[i];
            LuaValue value = cell.ref;
            if (value == null || seen.contains(cell) || (value instanceof Table table && table.host != null)) {
                continue;
            }
            String name = nameOf(closure.prototype().upvalues[i].name);
            add(new RetainedSet(value instanceof Table ? value : cell, name, name, holder.ownerId, holder.entity, 1));
            if (value instanceof Closure inner && hops < DEEPEST) {
                addUpvalues(holder, inner, hops + 1);
            }
        }
    }

    /** Keys such as {@code row1} and {@code row2} are one name. */
    private static String nameOf(LuaString key) {
        String name = Strings.text(key.m_length > LONGEST_NAME ? key.substring(0, LONGEST_NAME) : key);
        return NUMBERED.matcher(name).replaceFirst("");
    }

    private Map<String, RetainedGroup> weigh(Lua lua) {
        seen.clear();
        long[] sizes = lua.measure(
                sets.stream().map(retained -> List.of(retained.root)).toList());
        Map<String, List<RetainedSet>> byKey = new LinkedHashMap<>();
        for (int i = 0; i < sizes.length; i++) {
            RetainedSet retained = sets.get(i);
            retained.bytes = sizes[i];
            byKey.computeIfAbsent(keyOf(retained), key -> new ArrayList<>()).add(retained);
        }
        Map<String, RetainedGroup> groups = new LinkedHashMap<>();
        byKey.forEach((key, same) -> groups.put(
                key,
                new RetainedGroup(
                        same,
                        same.stream().mapToLong(retained -> retained.bytes).sum())));
        return groups;
    }

    private static String keyOf(RetainedSet retained) {
        Entity entity = retained.entity;
        String maker = entity != null && EntityState.of(entity).maker instanceof Account account ? account.file : "";
        return String.join("\n", retained.ownerId, retained.path, entity == null ? "" : entity.type(), maker);
    }
}
