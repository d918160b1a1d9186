package dev.tilewright.script.bind;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.HostType;
import dev.tilewright.lua.LuaException;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Property;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.internal.types.Members;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** An exposed field, as the handles that a {@link HostType} wants. Numbers go straight through, with no boxing. */
final class BoundField {
    private static final MethodHandle GET = own("get", MethodType.methodType(LuaValue.class, Object.class));
    private static final MethodHandle SET = own("set", MethodType.methodType(void.class, Object.class, LuaValue.class));

    private final Bridge bridge;
    private final String name;
    private final Members.MemberField member;
    private final @Nullable Field field;
    private @Nullable ArgumentType expectation;

    BoundField(Bridge bridge, String name, Members.MemberField member) {
        this.bridge = bridge;
        this.name = name;
        this.member = member;
        field = member.field();
    }

    MethodHandle getter() {
        boolean number = member.type() == double.class || member.type() == int.class || member.type() == long.class;
        try {
            if (!number || isStatic()) {
                return GET.bindTo(this);
            }
            return field != null
                    ? MethodHandles.lookup().unreflectGetter(field)
                    : MethodHandles.lookup().unreflect(requireNonNull(member.getter()));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Nullable
    MethodHandle setter() {
        if (!member.writable()) {
            return null;
        }
        try {
            if (member.type() != double.class || isStatic()) {
                return SET.bindTo(this);
            }
            return field != null
                    ? MethodHandles.lookup().unreflectSetter(field)
                    : MethodHandles.lookup().unreflect(requireNonNull(member.setter()));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    LuaValue get(Object host) throws IllegalAccessException {
        if (host instanceof Entity entity && name.equals("properties")) {
            return bridge.propertiesOf(entity);
        }
        return bridge.resultOf(
                host,
                field != null
                        ? field.get(host)
                        : BoundMethod.invoke(requireNonNull(member.getter()), host, BoundMethod.NO_ARGUMENTS));
    }

    void set(Object host, LuaValue value) throws IllegalAccessException {
        Object converted;
        try {
            converted = expectation().convert(value, null);
        } catch (IllegalArgumentException e) {
            throw new LuaException("the field '" + name + "' " + e.getMessage());
        }
        if (field != null) {
            field.set(host, converted);
        } else {
            BoundMethod.invoke(requireNonNull(member.setter()), host, new Object[] {converted});
        }
    }

    private ArgumentType expectation() {
        if (expectation == null) {
            AnnotatedType written = field != null
                    ? field.getAnnotatedType()
                    : requireNonNull(member.setter()).getAnnotatedParameterTypes()[0];
            // A game's own fields seldom say whether they may be null, but a reference or a colour can be unset in
            // Tiled.
            Class<?> type = JavaValues.classOf(member.type());
            boolean unsettable = field != null
                    && (Entity.class.isAssignableFrom(type)
                            || (type == Color.class && field.isAnnotationPresent(Property.class)));
            expectation = new ArgumentType(bridge, member.type(), unsettable || ArgumentType.isNullable(written));
        }
        return expectation;
    }

    private boolean isStatic() {
        return Modifier.isStatic(
                field != null
                        ? field.getModifiers()
                        : requireNonNull(member.getter()).getModifiers());
    }

    private static MethodHandle own(String method, MethodType type) {
        try {
            return MethodHandles.lookup().findVirtual(BoundField.class, method, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }
}
