package dev.tilewright.check.internal.passes;

import dev.tilewright.Difference;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a game names in its scripts, its settings and its properties, and so may open in play. */
public final class NamedFiles {
    private static final Pattern PATH = Pattern.compile("[^\\n]{1,500}\\.\\w{2,8}");

    private final GameFiles files;
    private final Set<String> tried = new HashSet<>();
    private final Set<GameFile> found = new LinkedHashSet<>();

    private NamedFiles(GameFiles files) {
        this.files = files;
    }

    public static Set<GameFile> of(Inspection inspection) {
        NamedFiles named = new NamedFiles(inspection.game().files());
        inspection.luaScripts().all().stream()
                .filter(script -> !script.isTest())
                .forEach(script -> script.all(LuaFunctionInfo::texts).forEach(text -> named.add(text.value())));
        inspection.game().registry().types().forEach(type -> type.properties()
                .forEach(declared -> named.add(declared.defaultValue())));
        Set<Tileset> tilesets = new LinkedHashSet<>();
        for (TileMap map : inspection.maps()) {
            tilesets.addAll(map.tilesets());
            named.add(map.properties());
            map.allLayers().forEach(layer -> named.add(layer.properties()));
            map.objects().forEach(object -> named.add(object.properties()));
        }
        for (Tileset tileset : tilesets) {
            named.add(tileset.properties());
            tileset.tiles().forEach(tile -> named.add(tile.properties()));
        }
        return named.found;
    }

    /** The shaders that it names, and any other that is among its assets. A game of 0.1 may have those for its own ends. */
    public static List<GameFile> shaders(Inspection inspection) {
        if (!inspection.game().world().release().has(Difference.PICTURE_PROPERTIES)) {
            return List.of();
        }
        return Stream.concat(
                        inspection.game().files().walk("assets").stream()
                                .filter(file -> GamePaths.extension(file.path()).equals("glsl")),
                        of(inspection).stream()
                                .filter(file -> GamePaths.extension(file.path()).matches("glsl|frag|fs")))
                .distinct()
                .toList();
    }

    private void add(@Nullable Object value) {
        if (value instanceof String path && PATH.matcher(path).matches() && tried.add(path)) {
            files.find(path).ifPresent(found::add);
        } else if (value instanceof FileRef file) {
            add(file.path());
        } else if (value instanceof ClassInstance instance) {
            add(instance.members());
        } else if (value instanceof Properties properties) {
            properties.forEach(property -> add(property.value()));
        } else if (value instanceof Collection<?> items) {
            items.forEach(this::add);
        }
    }
}
