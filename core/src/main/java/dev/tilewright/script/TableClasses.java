package dev.tilewright.script;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.ScriptRunner;
import dev.tilewright.script.bind.Tables;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The names that version 1 of the save and of the hash have for metatables. */
public final class TableClasses {
    /** What a save calls {@code world.state}. */
    public static final String GAME_WIDE = "@@state";

    private final Map<String, Table> byName = new LinkedHashMap<>();

    /** Weak, so that a class which a reload has replaced goes with its last instance. Tables are equal by identity. */
    private final Map<Table, String> names = new WeakHashMap<>();

    private final Set<Table> missing = new HashSet<>();
    private final Set<String> ofModules = new HashSet<>();

    TableClasses() {}

    public boolean isMissing(Table table) {
        return !missing.isEmpty() && missing.contains(table);
    }

    public @Nullable String nameOf(Table metatable) {
        return names.get(metatable);
    }

    public @Nullable Table find(String name) {
        return byName.get(name);
    }

    /** Whether a table is code, which a save can name but not hold. */
    public static boolean hasFunctions(Table table) {
        return Tables.keys(table).stream().anyMatch(key -> table.rawget(key).isfunction());
    }

    /** Lets an empty table stand for a class that a save names and the game lacks, so that the next save names it too. */
    public Table addMissing(String name, Table standIn) {
        addUnlessNamed(name, standIn);
        missing.add(standIn);
        return standIn;
    }

    /** The global {@code savable}. A later table of the same name, as after a reload, takes the earlier one's place. */
    LuaValue declare(Args args) {
        String name = args.checkText(1);
        Table metatable = args.checkTable(2);
        if (args.lua().isFrozen()) {
            throw new LuaException(ScriptRunner.FROZEN);
        }
        args.lua().allocate(256L + name.length());
        byName.put(name, metatable);
        names.put(metatable, name);
        return metatable;
    }

    /** Moves a name to the table that stays in use after a reload. */
    void replace(Table fresh, Table kept) {
        String name = names.remove(fresh);
        if (name != null) {
            byName.put(name, kept);
            names.put(kept, name);
        }
    }

    /** The table that a module returns is a class under the module's name, unless it has been given one. */
    void addModule(String name, Table table) {
        // It loads a second time if a snapshot has taken the game back to before the first.
        if (!names.containsKey(table) && (!byName.containsKey(name) || ofModules.contains(name))) {
            ofModules.add(name);
            byName.put(name, table);
            names.put(table, name);
        }
    }

    /** A later table of the same name, as after a reload, takes the earlier one's place. */
    public void addUnlessNamed(String name, Table table) {
        if (names.putIfAbsent(table, name) == null) {
            byName.put(name, table);
        }
    }
}
