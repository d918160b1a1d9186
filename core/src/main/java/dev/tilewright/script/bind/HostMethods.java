package dev.tilewright.script.bind;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.vm.JavaClosure;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.internal.types.TypeNames;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.luaj.vm2.LuaValue;

/** Names the exposed Java methods that scripts hold as values, as each does while it works out a call's arguments. */
public final class HostMethods {
    private final Bridge bridge;
    private final Map<String, Class<?>> owners = new HashMap<>();
    private final Set<Class<?>> searched = new HashSet<>();

    /** It knows the methods of these classes, and of all that their exposed members lead to. */
    public HostMethods(Bridge bridge, List<Class<?>> classes) {
        this.bridge = bridge;
        classes.forEach(this::search);
    }

    public static boolean isMethod(LuaValue value) {
        return value instanceof JavaClosure function && function.code() instanceof BoundMethod;
    }

    /** As {@code entity.move}. */
    public static String nameOf(LuaValue method) {
        return nameOf(((BoundMethod) ((JavaClosure) method).code()).first());
    }

    /** Nil if there is none of that name any more. */
    public LuaValue find(String name) {
        Class<?> owner = owners.get(name);
        return owner == null ? NIL : bridge.classOf(owner).methods().rawget(name.substring(name.lastIndexOf('.') + 1));
    }

    private static String nameOf(Method method) {
        return TypeNames.of(method.getDeclaringClass()) + "." + method.getName();
    }

    private void search(Type type) {
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments()).forEach(this::search);
            search(generic.getRawType());
        } else if (type instanceof Class<?> owner && searched.add(owner)) {
            Members members = Members.of(owner);
            for (List<Method> overloads : members.methods().values()) {
                owners.putIfAbsent(nameOf(overloads.get(0)), owner);
                overloads.forEach(method -> search(method.getGenericReturnType()));
            }
            members.fields().values().forEach(field -> search(field.type()));
        }
    }
}
