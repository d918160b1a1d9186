package dev.tilewright.script.definitions;

import static java.util.Objects.requireNonNull;

import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.internal.types.Members;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Describes Java classes from the same members that the binder binds. */
public final class ApiReader {
    private static final Set<String> KEYWORDS =
            Set.of("and", "elseif", "end", "function", "in", "local", "nil", "not", "or", "repeat", "then", "until");

    private final LuaTypeNames names = new LuaTypeNames();
    private final Function<AnnotatedElement, String> docs;

    /** The function gives the text for a class, field, method or record component. */
    public ApiReader(Function<AnnotatedElement, String> docs) {
        this.docs = docs;
    }

    /** The classes that those read so far refer to. */
    public Set<Class<?>> mentioned() {
        return names.mentioned();
    }

    /** What the class adds to its superclass. */
    public ApiClass read(Class<?> type, String global) {
        Class<?> parent = type.getSuperclass();
        Members inherited = Members.of(parent == null ? Object.class : parent);
        boolean extendsOne =
                !inherited.fields().isEmpty() || !inherited.methods().isEmpty();
        if (extendsOne) {
            mentioned().add(parent);
        }
        Members members = Members.of(type);
        List<Value> fields = new ArrayList<>();
        members.fields().forEach((name, member) -> {
            if (!member.equals(inherited.fields().get(name))) {
                fields.add(field(name, member));
            }
        });
        for (RecordComponent part : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            fields.add(new Value(part.getName(), names.of(part.getAnnotatedType()), true, docs.apply(part)));
        }
        fields.sort(Comparator.comparing(Value::name));
        List<ApiMethod> methods = members.methods().values().stream()
                .flatMap(List::stream)
                .filter(method -> !type.isRecord()
                        && !inherited
                                .methods()
                                .getOrDefault(Members.nameOf(method), List.of())
                                .contains(method))
                .map(this::call)
                .toList();
        return new ApiClass(
                type.getSimpleName(),
                extendsOne ? requireNonNull(parent).getSimpleName() : "",
                global,
                docs.apply(type),
                fields,
                methods);
    }

    public ApiMethod call(Method method) {
        List<Value> parameters = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            String name = parameter.getName() + (KEYWORDS.contains(parameter.getName()) ? "_" : "");
            AnnotatedType type = parameter.getAnnotatedType();
            parameters.add(
                    parameter.isVarArgs() && type instanceof AnnotatedArrayType array
                            ? new Value("...", names.of(array.getAnnotatedGenericComponentType()), true, "")
                            : new Value(name, names.of(type), true, ""));
        }
        Exposed exposed = method.getAnnotation(Exposed.class);
        return new ApiMethod(
                Members.nameOf(method),
                parameters,
                method.getReturnType() == void.class ? "" : names.of(method.getAnnotatedReturnType()),
                exposed != null && exposed.query(),
                docs.apply(method));
    }

    private Value field(String name, Members.MemberField member) {
        Field field = member.field();
        if (field != null) {
            return new Value(name, names.of(field.getAnnotatedType()), member.writable(), docs.apply(field));
        }
        Method getter = requireNonNull(member.getter());
        return new Value(name, names.of(getter.getAnnotatedReturnType()), member.writable(), docs.apply(getter));
    }
}
