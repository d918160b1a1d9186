package dev.tilewright.script.bind;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.HostType;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.view.Canvas;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The exposed members of one Java class, as the fields and methods of the tables that stand for its objects. */
public final class HostClass {
    /** What a script's own field cannot hide on an entity. All else that the engine has or will have, it can. */
    public static final Set<String> FIXED = Set.of("id", "type", "name", "x", "y", "width", "height", "persistent");

    private final Bridge bridge;
    private final Class<?> type;
    private final Members members;
    private final HostType hostType;
    private final Table methods;
    private final Table metatable;
    private @Nullable Table latest;

    /** It leaves out the engine's fields of the given names. */
    public HostClass(Bridge bridge, Class<?> type, Set<String> hidden) {
        Lua lua = bridge.lua();
        this.bridge = bridge;
        this.type = type;
        members = Members.of(type, bridge.release());
        hostType = lua.newHostType(nameOf(type));
        members.fields().forEach((name, member) -> {
            BoundField field = new BoundField(bridge, name, member);
            if (hidden.contains(name) && canBeHidden(name, member)) {
                return;
            }
            if (canBeHidden(name, member) && !member.writable()) {
                hostType.fallback(name, field.getter());
            } else {
                hostType.field(name, field.getter(), field.setter());
            }
        });
        methods = lua.newTable();
        members.methods()
                .forEach((name, overloads) -> methods.rawset(name, new BoundMethod(bridge, overloads).function()));
        metatable = Tables.inheritingFrom(lua, methods);
        metatable.rawset(LuaValue.TOSTRING, lua.function("tostring", this::describe));
        if (!isEntity()) {
            metatable.rawset(LuaValue.NEWINDEX, lua.function("assign", this::refuseField));
            metatable.rawset(LuaValue.EQ, lua.function("equal", HostClass::haveOneHost));
        }
    }

    /** What messages call an object of the class. */
    public static String nameOf(Class<?> type) {
        Class<?> shown = type;
        while (Activity.class.isAssignableFrom(shown) && shown != Activity.class) {
            shown = shown.getSuperclass();
        }
        return Canvas.class.isAssignableFrom(type)
                ? "canvas"
                : TypeNames.of(shown).replace('_', ' ');
    }

    /** Its methods. Scripts must not get hold of this table, since all of them share it. */
    public Table methods() {
        return methods;
    }

    /** The table for an object that is no entity. Two tables of one object are equal. */
    public Table wrap(Object host) {
        if (latest == null || latest.host != host) {
            latest = newTable(host, metatable);
        }
        return latest;
    }

    /** A table for the object that nobody else has, so that what one owner does to it touches no other. */
    public Table wrapAnew(Object host) {
        return newTable(host, metatable);
    }

    /** The metatable of objects to which no script adds methods. */
    public Table metatable() {
        return metatable;
    }

    Table newTable(Object host, Table itsMetatable) {
        Table table = hostType.newTable(host);
        table.setmetatable(itsMetatable);
        return bridge.lasting(table);
    }

    Members members() {
        return members;
    }

    private boolean isEntity() {
        return Entity.class.isAssignableFrom(type);
    }

    private boolean canBeHidden(String field, Members.MemberField member) {
        Method getter = member.getter();
        return getter != null && getter.getDeclaringClass() == Entity.class && !FIXED.contains(field);
    }

    /** Java's own text for an object holds its address, which would differ from run to run. */
    private LuaValue describe(Args args) {
        return bridge.toLua(
                args.value(1) instanceof Table table && table.host instanceof Entity entity
                        ? entity.toString()
                        : hostType.name());
    }

    private LuaValue refuseField(Args args) {
        String name = Strings.text(args.lua().tostring(args.value(2)));
        String hint = Wording.didYouMean(name, members.fields().keySet());
        throw new LuaException("the " + hostType.name() + " has no field " + Wording.quote(name) + " to set"
                + (hint.isEmpty() && type == World.class ? "; keep your own values in world.state" : hint));
    }

    private static LuaValue haveOneHost(Args args) {
        return LuaValue.valueOf(Objects.equals(args.checkTable(1).host, args.checkTable(2).host));
    }
}
