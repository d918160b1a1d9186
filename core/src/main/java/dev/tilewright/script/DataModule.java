package dev.tilewright.script;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.LuaData;
import dev.tilewright.script.bind.TableMap;
import dev.tilewright.world.data.DataFiles;
import dev.tilewright.world.internal.data.JsonValues;
import dev.tilewright.world.internal.sim.CostMeter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.luaj.vm2.LuaValue;

/** {@code require("tilewright.data")}: {@link DataFiles} for one owner's scripts, charged to their budgets. */
final class DataModule {
    static final String NAME = "tilewright.data";

    private static final int STEPS_PER_BYTE = 16;

    private final Owner owner;
    private final Scripts scripts;
    private final Bridge bridge;

    private DataModule(Owner owner, Scripts scripts) {
        this.owner = owner;
        this.scripts = scripts;
        bridge = scripts.bridge();
    }

    /** Lets the owner require it. The table has a name from the start, so that a save can refer to it. */
    static Table offer(Owner owner, Scripts scripts) {
        DataModule module = new DataModule(owner, scripts);
        Table table = scripts.lua().newTable();
        for (String name : List.of("read", "list", "exists", "toJson", "fromJson")) {
            JavaFunction function = args -> module.call(name, args);
            table.rawset(name, scripts.lua().function(name, function));
        }
        scripts.tableClasses().addUnlessNamed(owner.prefix() + NAME, table);
        owner.preload(NAME, args -> table);
        return table;
    }

    private LuaValue call(String name, Args args) {
        try {
            return switch (name) {
                case "read" ->
                    read(args.checkText(1), args.isNil(2) ? Map.of() : new TableMap(bridge, args.checkTable(2)));
                case "list" -> list(args.checkText(1));
                case "exists" -> LuaValue.valueOf(!find(args.checkText(1)).isEmpty());
                case "toJson" -> toJson(args.checkAny(1), args.isTrue(2));
                default -> fromJson(args.checkText(1));
            };
        } catch (IllegalArgumentException e) {
            throw new LuaException(String.valueOf(e.getMessage()));
        }
    }

    private LuaValue read(String path, Map<String, ?> options) {
        for (GameFile file : find(path)) {
            try {
                pay(Math.min(file.size(), JsonValues.LARGEST));
            } catch (IOException e) {
                throw file.unreadable(e);
            }
        }
        return bridge.toLua(new DataFiles(files()).read(path, options));
    }

    private LuaValue list(String folder) {
        scripts.lua().charge(CostMeter.FILE_SEARCH);
        scripts.reloader().reads("list " + folder, () -> files().list(folder));
        List<String> paths = new DataFiles(files()).list(folder);
        scripts.lua().charge(paths.size() * (CostMeter.FILE_SEARCH / 10L));
        return bridge.toLua(paths);
    }

    /** The file, if there is one. A script that is loading is loaded again when that changes. */
    private List<GameFile> find(String path) {
        scripts.lua().charge(CostMeter.FILE_SEARCH);
        scripts.reloader()
                .reads("find " + path, () -> files().find(path).stream().toList());
        return files().find(path).stream().toList();
    }

    private LuaValue toJson(LuaValue value, boolean indented) {
        String json = JsonValues.write(LuaData.of(scripts.lua(), value, "value", Integer.MAX_VALUE), indented);
        pay(json.length());
        return Strings.of(json);
    }

    private LuaValue fromJson(String json) {
        pay(json.length());
        return bridge.toLua(DataFiles.fromJson(json));
    }

    private void pay(long bytes) {
        scripts.lua().charge(bytes * STEPS_PER_BYTE);
        scripts.lua().allocate(bytes);
    }

    /** While {@code game.lua} and {@code mod.lua} are read, it is not yet known which mods are on. */
    private GameFiles files() {
        return scripts.services().find(GameFiles.class).orElse(owner.files());
    }
}
