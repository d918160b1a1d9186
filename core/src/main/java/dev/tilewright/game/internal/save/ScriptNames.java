package dev.tilewright.game.internal.save;

import dev.tilewright.game.Settings;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.LoadedScripts;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.OriginNames;

/** Words the names that saves have for what scripts made as they loaded. */
public final class ScriptNames {
    private ScriptNames() {}

    /** As {@code the local MOODS.calm of the type "slime"}. */
    public static String describe(String name) {
        String mod = Baseline.ownerOf(name);
        String[] steps = name.substring(mod.isEmpty() ? 0 : mod.length() + 1).split("/", 2);
        String path = steps.length == 1
                ? ""
                : Wording.shorten(steps[1].replace("/", ".").replace(OriginNames.VARIABLE, ""), 120);
        String root = steps[0].equals(LoadedScripts.GLOBALS)
                ? "the globals"
                : steps[0].startsWith(OriginNames.OF_ENGINE)
                        ? Wording.quote(steps[0].substring(2))
                        : steps[0].startsWith("@")
                                ? "the type "
                                        + Wording.quote(steps[0].substring(1).replace('|', '/'))
                                : "the module " + Wording.quote(steps[0]);
        String part = path.isEmpty()
                ? ""
                : (steps[1].startsWith(OriginNames.VARIABLE) ? "the local " : "the field ") + path + " of ";
        return part + root + (mod.isEmpty() ? "" : " of the mod " + Wording.quote(mod));
    }

    /** The type or module that a name begins with. */
    public static String rootOf(String name) {
        return name.split("/", 2)[0];
    }

    /** The file that it is from, as far as that is known. */
    public static Location locate(String name, OriginNames names) {
        Chunk chunk = names.chunk(rootOf(name));
        return Location.of(
                chunk == null || chunk.main == null ? Settings.FILE : Strings.text(chunk.main.prototype.source));
    }
}
