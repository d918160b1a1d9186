package dev.tilewright.lua;

import dev.tilewright.lua.base.BaseLibrary;
import dev.tilewright.lua.base.CoroutineLibrary;
import dev.tilewright.lua.base.DebugLibrary;
import dev.tilewright.lua.code.Parser;
import dev.tilewright.lua.library.StandardLibraries;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.UpvalueCell;
import java.util.function.Consumer;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** A sandbox: its own globals, library tables and string metatable. Values may pass between those of one runtime. */
public final class Environment {
    private static final int BYTES_PER_SOURCE_BYTE = 16;

    private final Machine machine;
    private final Consumer<LuaString> printer;
    private final Table globals;
    private final Table stringMetatable;

    Environment(Machine machine, Consumer<LuaString> printer) {
        this.machine = machine;
        this.printer = printer;
        globals = machine.newTable();
        stringMetatable = machine.newTable();
        install(new BaseLibrary(), globals);
        globals.rawset("_G", globals);
        install(new CoroutineLibrary());
        install(new DebugLibrary());
        for (Library library : StandardLibraries.all()) {
            install(library);
        }
        stringMetatable.rawset("__index", globals.rawget("string"));
        if (globals.rawget("table") instanceof Table table) {
            globals.rawset("unpack", table.rawget("unpack"));
        }
    }

    public Table globals() {
        return globals;
    }

    public Table stringMetatable() {
        return stringMetatable;
    }

    /** Gives a line, without its end, to the host. */
    public void print(LuaString line) {
        printer.accept(line);
    }

    /** Makes a function of source text. The name stands for it in errors. */
    public LuaValue load(byte[] source, String name) {
        return load(source, name, globals);
    }

    /** Makes a function of source text, with other globals than the environment's. */
    public LuaValue load(byte[] source, String name, LuaValue chunkGlobals) {
        Chunk chunk = charge(source.length);
        return close(new Code(machine, chunk, Parser.parse(source, name)), chunkGlobals);
    }

    /** Makes a function of what {@link Lua#parse} gave for so many bytes of source, which no other may be made of. */
    public LuaValue load(Prototype parsed, int length) {
        return close(new Code(machine, charge(length), parsed), globals);
    }

    private Chunk charge(int length) {
        long bytes = 512 + (long) BYTES_PER_SOURCE_BYTE * length;
        machine.meter.allocate(bytes);
        machine.meter.charge(256 + 8L * length);
        return new Chunk(this, bytes);
    }

    private LuaValue close(Code code, LuaValue chunkGlobals) {
        UpvalueCell[] upvalues = {
            UpvalueCell.create(machine, NumberBoxing.refOf(chunkGlobals), NumberBoxing.numberOf(chunkGlobals))
        };
        return Closure.create(machine, code, upvalues);
    }

    private void install(Library library) {
        Table table = machine.newTable();
        install(library, table);
        globals.rawset(library.name(), table);
    }

    private void install(Library library, Table table) {
        for (String name : library.functionNames()) {
            table.rawset(name, new LibraryFunction(machine, this, library, name));
        }
        library.addConstants(table);
    }
}
