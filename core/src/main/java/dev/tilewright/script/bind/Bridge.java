package dev.tilewright.script.bind;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.Release;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.JavaValues;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Converts the values of one game between Lua and Java. */
public final class Bridge {
    /** A Java collection that holds itself would never end. */
    private static final int DEEPEST = 100;

    private static final int MOST_NAMES = 4096;
    private static final int STEPS_OF_AN_ITEM = 4;
    private static final int STEPS_OF_A_FIELD = 8;

    /** The records of a long list outlive the processor's cache and the young heap, and so cost more than one alone. */
    private static final int STEPS_OF_AN_INNER_FIELD = 32;

    final StringCache texts;

    private final Lua lua;
    private final ScriptRunner runner;
    private Release release = Release.V0_1;
    private final Map<Class<?>, HostClass> classes = new LinkedHashMap<>();
    private final Map<String, LuaString> names = new HashMap<>();

    public Bridge(Lua lua) {
        this.lua = lua;
        runner = new ScriptRunner(lua, new LuaErrors(this));
        texts = new StringCache(lua, runner.budgets());
    }

    public Lua lua() {
        return lua;
    }

    public ScriptRunner runner() {
        return runner;
    }

    /** The name of a field or method that Java asks for, in the form that tables look up fastest. */
    public LuaString name(String name) {
        LuaString key = names.get(name);
        if (key == null) {
            key = lua.name(name);
            if (names.size() < MOST_NAMES) {
                names.put(name, key);
            }
        }
        return key;
    }

    /** How scripts see the objects of a class. */
    public HostClass classOf(Class<?> type) {
        HostClass known = classes.get(type);
        if (known == null) {
            known = new HostClass(this, type, Set.of());
            classes.put(type, known);
        }
        return known;
    }

    /** The release that the game and its mods are written for. It is 0.1 until {@code game.lua} has been read. */
    public Release release() {
        return release;
    }

    public void setRelease(Release release) {
        this.release = release;
    }

    /** The table that is this entity to scripts. */
    public Table tableOf(Entity entity) {
        return entityTableOf(entity).table();
    }

    /** The table that scripts see as the entity's {@code properties}. */
    public Table propertiesOf(Entity entity) {
        return entityTableOf(entity).properties(entity.properties(), this);
    }

    /** Gives an entity its table, whose methods come from the metatable. One that has a table keeps it. */
    public Table adopt(Entity entity, HostClass hostClass, Table metatable) {
        EntityTable known = EntityTable.of(entity);
        if (known != null) {
            known.table().setmetatable(metatable);
            return known.table();
        }
        Table table = hostClass.newTable(entity, metatable);
        EntityState.of(entity).table = new EntityTable(table);
        return table;
    }

    /** Lists, maps and records are copied. Of any other object, scripts see the exposed members. */
    public LuaValue toLua(@Nullable Object value) {
        return toLua(value, null, 0);
    }

    public Varargs toLua(LuaValue first, @Nullable Object[] others) {
        return LuaValue.varargsOf(first, allToLua(others));
    }

    public Varargs allToLua(@Nullable Object[] values) {
        if (values.length > Function.DIRECT_ARGUMENTS) {
            runner.budgets().work((long) STEPS_OF_AN_ITEM * values.length);
        }
        LuaValue[] converted = new LuaValue[values.length];
        for (int i = 0; i < values.length; i++) {
            converted[i] = toLua(values[i]);
        }
        return LuaValue.varargsOf(converted);
    }

    /**
     * Null, a Boolean, a Double, a String, the object behind a table, or a live List or Map. What Java has no form for
     * (a function, a coroutine, bytes that are not UTF-8) stays a LuaValue, so that it comes back unharmed.
     */
    public @Nullable Object toJava(LuaValue value) {
        if (value instanceof LuaNumber) {
            return value.todouble();
        }
        if (value instanceof LuaString string) {
            String text = texts.toJava(string);
            return text.indexOf('\uFFFD') < 0 || Strings.equal(Strings.of(text), string) ? text : string;
        }
        if (value instanceof Table table) {
            return table.host != null
                    ? table.host
                    : Tables.isList(table) ? new TableList(this, table) : new TableMap(this, table);
        }
        return value instanceof LuaBoolean ? (Object) value.toboolean() : value.isnil() ? null : value;
    }

    /** A function as a functional interface, as a script's argument would become one. */
    public Object callback(Type type, LuaValue function, LuaValue receiver) {
        if (!LuaCallbacks.canMake(JavaValues.classOf(type))) {
            throw new IllegalArgumentException("is a function, which does not fit the type that it has now");
        }
        return LuaCallbacks.of(this, type, function, receiver instanceof Table table ? table : null);
    }

    /** Gives the classes that scripts have met. */
    public void forEachClass(Consumer<Class<?>> visitor) {
        classes.keySet().forEach(visitor);
    }

    /** What a member of the owner has given. */
    LuaValue resultOf(Object owner, @Nullable Object result) {
        return toLua(result, owner instanceof Entity entity ? entity : null, 0);
    }

    EntityTable entityTableOf(Entity entity) {
        if (EntityTable.of(entity) == null) {
            HostClass hostClass = classOf(entity.getClass());
            adopt(entity, hostClass, hostClass.metatable());
        }
        return requireNonNull(EntityTable.of(entity));
    }

    /** Marks a table that only happens to be made now as one that was always there, which {@code draw} cannot change. */
    Table lasting(Table table) {
        if (lua.isFrozen()) {
            table.stamp--;
        }
        return table;
    }

    Collection<HostClass> classes() {
        return classes.values();
    }

    private LuaValue toLua(@Nullable Object value, @Nullable Entity owner, int depth) {
        if (value == null) {
            return NIL;
        }
        if (value instanceof Entity entity) {
            return tableOf(entity);
        }
        if (value instanceof Boolean truth) {
            return LuaValue.valueOf(truth);
        }
        if (value instanceof String text) {
            return texts.toLua(text);
        }
        if (value instanceof Number number && !(value instanceof Float)) {
            return NumberBoxing.box(number.doubleValue());
        }
        HostClass hostClass = classes.get(value.getClass());
        LuaValue copy = hostClass != null ? null : copyOf(value, depth);
        if (copy != null) {
            return copy;
        }
        return owner != null
                ? entityTableOf(owner).part(value, this)
                : (hostClass != null ? hostClass : classOf(value.getClass())).wrap(value);
    }

    /** Null for an object that is not mere data. */
    private @Nullable LuaValue copyOf(Object value, int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("a Java value is nested more than " + DEEPEST + " deep");
        }
        if (value instanceof LuaValue same) {
            return same;
        }
        if (value instanceof LuaBacked held) {
            return held.value();
        }
        if (value instanceof Color color) {
            return color.isSet() ? texts.toLua(color.toString()) : NIL;
        }
        if (value instanceof CharSequence || value instanceof Character) {
            return texts.toLua(value.toString());
        }
        if (value instanceof Optional<?> optional) {
            return toLua(optional.orElse(null), null, depth + 1);
        }
        if (value instanceof Enum<?> || value instanceof Record || value instanceof Float) {
            return toLua(JavaValues.toShared(value), null, depth + 1);
        }
        if (value instanceof Map<?, ?> members) {
            Table table = lua.newTable();
            lua.charge((long) (depth > 1 ? STEPS_OF_AN_INNER_FIELD : STEPS_OF_A_FIELD) * members.size());
            members.forEach((key, member) -> table.rawset(
                    key instanceof String name ? name(name) : toLua(key, null, depth + 1),
                    toLua(member, null, depth + 1)));
            return table;
        }
        Object array = value instanceof Collection<?> items ? items.toArray() : value;
        return array.getClass().isArray() ? listOf(array, depth) : null;
    }

    private Table listOf(Object array, int depth) {
        Table table = lua.newTable();
        int length = Array.getLength(array);
        lua.charge((long) STEPS_OF_AN_ITEM * length);
        table.presize(length);
        for (int i = 0; i < length; i++) {
            table.rawset(
                    i + 1, toLua(array instanceof Object[] items ? items[i] : Array.get(array, i), null, depth + 1));
        }
        return table;
    }
}
