package dev.tilewright.lua.compiler;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

/** Finds the runtime's fields and methods by name, so that the compiler spells out no descriptors. */
final class RuntimeMembers {
    /** What bytecode needs in order to refer to one. */
    record Member(String owner, String descriptor, boolean isStatic) {}

    private final Map<Class<?>, Map<String, Member>> methods = new HashMap<>();
    private final Map<Class<?>, Method[]> declared = new HashMap<>();
    private final Map<Class<?>, Map<String, Member>> fields = new HashMap<>();

    /** The name must not be overloaded in the class that declares it. */
    Member method(Class<?> owner, String name) {
        Map<String, Member> known = of(methods, owner);
        Member member = known.get(name);
        if (member == null) {
            Method method = reflect(owner, name);
            MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
            member = new Member(nameOf(owner), type.descriptorString(), Modifier.isStatic(method.getModifiers()));
            known.put(name, member);
        }
        return member;
    }

    Member field(Class<?> owner, String name) {
        Map<String, Member> known = of(fields, owner);
        Member member = known.get(name);
        if (member == null) {
            try {
                member =
                        new Member(nameOf(owner), owner.getField(name).getType().descriptorString(), false);
            } catch (NoSuchFieldException e) {
                throw new LinkageError(name, e);
            }
            known.put(name, member);
        }
        return member;
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    private static Map<String, Member> of(Map<Class<?>, Map<String, Member>> all, Class<?> owner) {
        return all.computeIfAbsent(owner, unused -> new HashMap<>());
    }

    Method reflect(Class<?> owner, String name) {
        for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
            Method found = null;
            for (Method method : declared.computeIfAbsent(type, Class::getDeclaredMethods)) {
                if (method.getName().equals(name) && !Modifier.isPrivate(method.getModifiers())) {
                    if (found != null) {
                        throw new LinkageError(method + " is overloaded");
                    }
                    found = method;
                }
            }
            if (found != null) {
                return found;
            }
        }
        throw new LinkageError(owner + " has no method " + name);
    }
}
