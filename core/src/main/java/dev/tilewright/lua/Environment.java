package dev.tilewright.lua;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.base.BaseLibrary;
import dev.tilewright.lua.base.CoroutineLibrary;
import dev.tilewright.lua.base.DebugInfoLibrary;
import dev.tilewright.lua.base.DebugLibrary;
import dev.tilewright.lua.base.IoLibrary;
import dev.tilewright.lua.base.PackageLibrary;
import dev.tilewright.lua.library.SignedBitLibrary;
import dev.tilewright.lua.library.StandardLibraries;
import dev.tilewright.lua.syntax.Parser;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.UpvalueCell;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** A sandbox: its own globals, library tables and string metatable. Values may pass between those of one runtime. */
public final class Environment {
    private static final int BYTES_PER_SOURCE_BYTE = 16;

    private final Machine machine;
    private final Output output;
    private final Table globals;
    private final Table stringMetatable;
    private final Map<String, Table> libraries = new LinkedHashMap<>();
    private @Nullable PackageLibrary packages;
    private boolean incrementalSteps;

    Environment(Machine machine, Output output) {
        this.machine = machine;
        this.output = output;
        globals = machine.newTable();
        stringMetatable = machine.newTable();
        install(new BaseLibrary(), globals);
        addLibrary("_G", globals);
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

    public Output output() {
        return output;
    }

    /** Adds {@code require}. */
    public PackageLibrary addRequire(ModuleLoader files) {
        packages = new PackageLibrary(machine, this, files);
        libraries.forEach(packages::addLibrary);
        return packages;
    }

    /** Adds what libraries for other hosts of Lua expect: {@code package}, {@code io}, {@code bit} and more of {@code debug}. */
    public void addCompatibilityLibraries() {
        if (packages != null) {
            addLibrary("package", packages.table());
        }
        install(new IoLibrary(machine, this));
        install(new SignedBitLibrary());
        install(new DebugInfoLibrary(), requireNonNull(libraries.get("debug")));
    }

    /** From now on, {@code collectgarbage("step")} is a part of a walk even where there may be weak tables. */
    public void useIncrementalSteps() {
        incrementalSteps = true;
    }

    public boolean hasIncrementalSteps() {
        return incrementalSteps;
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
        code.chunk.main = code;
        UpvalueCell[] upvalues = {
            UpvalueCell.create(machine, NumberBoxing.refOf(chunkGlobals), NumberBoxing.numberOf(chunkGlobals))
        };
        return Closure.create(machine, code, upvalues);
    }

    private void install(Library library) {
        Table table = machine.newTable();
        install(library, table);
        addLibrary(library.name(), table);
    }

    private void addLibrary(String name, Table table) {
        globals.rawset(name, table);
        libraries.put(name, table);
        if (packages != null) {
            packages.addLibrary(name, table);
        }
    }

    private void install(Library library, Table table) {
        for (String name : library.functionNames()) {
            table.rawset(name, new LibraryFunction(machine, this, library, name));
        }
        library.addConstants(table);
    }
}
