package dev.tilewright.lua;

import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Machine;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** A kind of table that stands for a Java object, and has some fields that read and write that object. */
public final class HostType {
    private final String name;
    private final Machine machine;
    private final TableShape empty;
    /** Gives each field a number, with the quick lookup of any shape. */
    private final Table numbers;

    private final List<HostField> fields = new ArrayList<>();
    private @Nullable Class<?> hostClass;

    HostType(Machine machine, String name) {
        this.machine = machine;
        this.name = name;
        empty = TableShape.empty(machine, this);
        numbers = machine.newTable();
    }

    public String name() {
        return name;
    }

    /** Adds a field that scripts cannot hide. With no setter, assigning to it is an error. */
    public HostType field(String fieldName, MethodHandle getter, @Nullable MethodHandle setter) {
        return add(new HostField(machine, fieldName, getter, setter, true));
    }

    /** Adds a field that is read only when neither the table nor its metatable has the key. */
    public HostType fallback(String fieldName, MethodHandle getter) {
        return add(new HostField(machine, fieldName, getter, null, false));
    }

    public Table newTable(Object host) {
        hostClass = host.getClass();
        return Table.create(machine, empty, host);
    }

    public @Nullable HostField find(LuaString key) {
        return numbers.readField(key) == null ? fields.get((int) machine.number) : null;
    }

    boolean standsFor(Class<?> type) {
        return hostClass != null && type.isAssignableFrom(hostClass);
    }

    private HostType add(HostField field) {
        if (hostClass != null) {
            throw new IllegalStateException("the fields of " + name + " must be declared before its first table");
        }

        numbers.writeField(machine.lua.name(field.name), null, fields.size());

        fields.add(field);
        return this;
    }
}
