package dev.tilewright.script;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * The tables that scripts make as they load, each named by the way to it, as {@code steering/DIRECTIONS/left}. With
 * these a loaded entity refers to its script's own table again, and {@code ==} holds as it did.
 */
public final class Constants {
    /** Bounds what a file of data adds to the start of a game. Tables past it are saved as copies. */
    private static final int MOST_OF_A_SCRIPT = 5000;

    private static final int LONGEST_NAME = 200;

    private final TableClasses classes;
    private final Table gameWide;
    private final Map<String, Table> byName = new HashMap<>();

    /** Weak, so that what a reload has replaced can go. Tables are equal by identity. */
    private final Set<Table> walked = Collections.newSetFromMap(new WeakHashMap<>());

    Constants(TableClasses classes, Table gameWide) {
        this.classes = classes;
        this.gameWide = gameWide;
    }

    @Nullable
    Table find(String name) {
        return byName.get(name);
    }

    /** Names what a script that has just loaded can reach from a table, by fields and by its functions' locals. */
    void note(String root, Table table) {
        walked.add(table);
        new ConstantFinder(root).from(table);
    }

    private record FoundConstant(String name, LuaValue value) {}

    /** Breadth first, so that a table has the shortest of its names. */
    private final class ConstantFinder {
        private final String root;
        private final Queue<FoundConstant> pending = new ArrayDeque<>();
        private final Set<Closure> functions = new HashSet<>();
        private final Set<String> given = new HashSet<>();

        ConstantFinder(String root) {
            this.root = root;
        }

        void from(Table start) {
            for (FoundConstant next = new FoundConstant(root, start); next != null; next = pending.poll()) {
                if (next.value instanceof Closure function) {
                    meetLocalsOf(function);
                } else {
                    meetFieldsOf((Table) next.value, next.name);
                }
            }
        }

        private void meetLocalsOf(Closure function) {
            for (int i = 0; i < function.upvalues.length; i++) {
                LuaString local = function.prototype().upvalues[i].name;
                if (local != null && !local.eq_b(LuaValue.ENV)) {
                    meet(root, local, function.upvalues[i].ref);
                }
            }
        }

        private void meetFieldsOf(Table table, String name) {
            table.forEach((key, value) -> meet(name, key, value));
            meet(name, LuaValue.METATABLE, table.metatable);
        }

        private void meet(String holder, LuaValue key, @Nullable LuaValue value) {
            if (value instanceof Closure function && functions.add(function)) {
                pending.add(new FoundConstant(root, function));
            } else if (value instanceof Table table
                    && table.host == null
                    && table != gameWide
                    && key.isstring()
                    && given.size() < MOST_OF_A_SCRIPT
                    && holder.length() < LONGEST_NAME
                    && walked.add(table)) {
                String name = holder + "/" + (key instanceof LuaString text ? Strings.text(text) : key.tolong());
                while (!given.add(name)) {
                    name += "'";
                }
                name(table, name);
                pending.add(new FoundConstant(name, table));
            }
        }

        private void name(Table table, String name) {
            if (TableClasses.hasFunctions(table)) {
                classes.addUnlessNamed(name, table);
            } else {
                byName.put(name, table);
            }
        }
    }
}
