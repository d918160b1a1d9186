package dev.tilewright.lua.base;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.ModuleLoader;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.problem.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** One environment's {@code package} and {@code require}. All their state is in Lua tables. */
public final class PackageLibrary implements Library {
    private static final String PRELOAD_SEARCHER = "(preload searcher)";
    private static final String FILE_SEARCHER = "(file searcher)";
    private static final String FILE_LOADER = "(file loader)";
    private static final int STEPS = 40;
    /** Looking on the disk is slow, and is counted so that a loop of it ends in good time. */
    private static final int STEPS_PER_FILE = 50_000;

    private static final int LONGEST_PATH = 4096;
    private static final Pattern NAME = Pattern.compile("(\\./)?[\\p{L}\\p{N}_ -]++([./][\\p{L}\\p{N}_ -]++)*+");

    private final Machine machine;
    private final ModuleLoader files;
    private final Table table;
    private final Table loaded;
    private final Table preload;
    private final LuaValue fileSearcher;
    private final LuaValue fileLoader;
    /** Each stands in {@code loaded} until a file of its name is required. */
    private final Map<String, Table> libraries = new HashMap<>();

    /** Puts {@code require} among the globals. */
    public PackageLibrary(Machine machine, Environment environment, ModuleLoader files) {
        this.machine = machine;
        this.files = files;
        table = machine.newTable();
        loaded = machine.newTable();
        preload = machine.newTable();
        fileSearcher = new LibraryFunction(machine, environment, this, FILE_SEARCHER);
        fileLoader = new LibraryFunction(machine, environment, this, FILE_LOADER);
        Table searchers = machine.newTable();
        searchers.rawset(1, new LibraryFunction(machine, environment, this, PRELOAD_SEARCHER));
        searchers.rawset(2, fileSearcher);
        table.rawset("config", "/\n;\n?\n!\n-\n");
        table.rawset("cpath", "");
        table.rawset("loaded", loaded);
        table.rawset("loaders", searchers);
        table.rawset("path", files.defaultPath());
        table.rawset("preload", preload);
        table.rawset("searchers", searchers);
        table.rawset("searchpath", new LibraryFunction(machine, environment, this, "searchpath"));
        environment.globals().rawset("require", new LibraryFunction(machine, environment, this, "require"));
    }

    /** The table {@code package}. */
    public Table table() {
        return table;
    }

    public Table loaded() {
        return loaded;
    }

    public Table preload() {
        return preload;
    }

    /** Lets a table of the standard library be required. */
    public void addLibrary(String name, Table library) {
        libraries.put(name, library);
        if (loaded.rawget(name).isnil()) {
            loaded.rawset(name, library);
        }
    }

    /** The files that may hold a module, as {@code package.path} has them now. */
    public List<String> pathsOf(String name) {
        if (!(table.rawget("path") instanceof LuaString path)) {
            throw new LuaException("'package.path' must be a string");
        }
        return expand(Strings.text(path), name.replaceFirst("^\\./", "").replace('.', '/'));
    }

    @Override
    public String name() {
        return "package";
    }

    @Override
    public List<String> functionNames() {
        return List.of("require", "searchpath", PRELOAD_SEARCHER, FILE_SEARCHER, FILE_LOADER);
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "require" -> args -> require(args.checkString(1));
            case "searchpath" -> this::searchPath;
            case PRELOAD_SEARCHER -> args -> preload.get(args.checkString(1));
            case FILE_SEARCHER ->
                args -> isName(args.checkText(1)) && files.hasModule(args.checkText(1)) ? fileLoader : NIL;
            case FILE_LOADER -> args -> Objects.requireNonNullElse(loadFile(args.checkText(1)), NIL);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** As Lua's {@code require}. */
    public LuaValue require(LuaString key) {
        machine.meter.charge(STEPS + key.m_length / 16);
        String name = Strings.text(key);
        LuaValue known = loaded.get(key);
        if (known.toboolean() && known != libraries.get(name)) {
            files.reused(name);
            return known;
        }
        LuaValue value = known.toboolean() ? Objects.requireNonNullElse(loadFile(name), known) : search(key, name);
        // Drawing may require a module too, but must leave no trace.
        if (machine.frozen == null) {
            loaded.rawset(key, value);
        }
        return value;
    }

    /** What a module has given: its result, or else what it has put into {@code package.loaded}, or else true. */
    public LuaValue valueOf(LuaString name, LuaValue result) {
        return !result.isnil() ? result : loaded.rawget(name).isnil() ? LuaValue.TRUE : loaded.rawget(name);
    }

    private LuaValue search(LuaString key, String name) {
        if (!(table.rawget("searchers") instanceof Table searchers)) {
            throw new LuaException("'package.searchers' must be a table");
        }
        StringBuilder excuses = new StringBuilder();
        for (int i = 1; !searchers.rawget(i).isnil(); i++) {
            machine.meter.charge(STEPS);
            if (searchers.rawget(i) == fileSearcher) {
                LuaValue value = loadFile(name);
                if (value != null) {
                    return value;
                }
                continue;
            }
            Varargs found = machine.lua.invoke(searchers.rawget(i), key);
            if (found.isfunction(1)) {
                return valueOf(key, machine.lua.call(found.arg1(), key, found.arg(2)));
            }
            if (found.arg1() instanceof LuaString excuse && excuses.length() + excuse.m_length < LONGEST_PATH) {
                excuses.append(Strings.text(excuse));
            }
        }
        throw new LuaException(describeMissing(name) + excuses);
    }

    private @Nullable LuaValue loadFile(String name) {
        return isName(name) ? files.load(name) : null;
    }

    private String describeMissing(String name) {
        if (!isName(name)) {
            return "require takes a dotted name such as \"ai.steering\", which loads "
                    + expand(files.defaultPath(), "ai/steering").get(0) + "; " + Wording.quote(name) + " is not one";
        }
        List<String> paths = pathsOf(name).stream()
                .filter(path -> !path.endsWith("/init.lua"))
                .toList();
        return "module '" + name + "' not found"
                + (paths.isEmpty() ? "" : ": there is no file " + String.join(" or ", paths)) + files.hint(name);
    }

    private Varargs searchPath(Args args) {
        String name = args.checkText(1);
        String separator = args.isNil(3) ? "." : args.checkText(3);
        String replacement = args.isNil(4) ? "/" : args.checkText(4);
        checkLength((long) name.length() * Math.max(1, replacement.length()));
        StringBuilder tried = new StringBuilder();
        for (String path :
                expand(args.checkText(2), separator.isEmpty() ? name : name.replace(separator, replacement))) {
            if (files.hasFile(path)) {
                return Strings.of(path);
            }
            tried.append("\n\tno file '").append(path).append('\'');
        }
        machine.meter.allocate(tried.length());
        return LuaValue.varargsOf(NIL, Strings.of(tried.toString()));
    }

    private List<String> expand(String templates, String name) {
        checkLength(templates.length());
        List<String> paths = new ArrayList<>();
        for (String template : templates.split(";", -1)) {
            if (!template.isEmpty()) {
                machine.meter.charge(STEPS_PER_FILE);
                checkLength(
                        name.length() * template.chars().filter(c -> c == '?').count());
                paths.add(template.replace("?", name));
            }
        }
        return paths;
    }

    private static void checkLength(long length) {
        if (length > LONGEST_PATH) {
            throw new LuaException("a path to search may have at most " + LONGEST_PATH + " characters");
        }
    }

    private static boolean isName(String name) {
        return name.length() <= LONGEST_PATH && NAME.matcher(name).matches();
    }
}
