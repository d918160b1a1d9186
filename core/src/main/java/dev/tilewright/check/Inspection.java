package dev.tilewright.check;

import dev.tilewright.Internal;
import dev.tilewright.check.internal.lua.LuaScripts;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.Game;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a {@link Check} looks at. Everything is read once for all passes, and what cannot be read is reported. */
public final class Inspection {
    private final Game game;
    private final LuaScripts scripts;
    private final List<TileMap> maps = new ArrayList<>();
    private final Map<String, Optional<TileMap>> byPath = new HashMap<>();
    private final Map<TileMap, List<Entity>> entities = new IdentityHashMap<>();

    Inspection(Game game) {
        this.game = game;
        scripts = new LuaScripts(game.scripts().owners(), problems());
        String named = game.setup().map();
        List<String> paths = new ArrayList<>();
        if (named != null) {
            paths.add(named);
        } else {
            game.maps().all().forEach(file -> paths.add(file.path()));
            game.maps().find(game.settings().start()).ifPresent(start -> {
                paths.add(start);
                // A game may keep its maps elsewhere than in assets.
                game.files().list(GamePaths.folder(start)).stream()
                        .map(GameFile::path)
                        .filter(path -> GamePaths.extension(path).matches("tmx|tmj"))
                        .forEach(paths::add);
            });
        }
        paths.stream().distinct().forEach(path -> map(path).ifPresent(maps::add));
        if (named == null) {
            addMapsBehindDoors(new HashSet<>(paths));
        }
    }

    /** A map that was saved outside assets is played and shipped all the same, if a door leads to it. */
    private void addMapsBehindDoors(Set<String> seen) {
        for (int i = 0; i < maps.size(); i++) {
            for (MapObject object : maps.get(i).objects()) {
                object.properties()
                        .get("map", FileRef.class)
                        .map(FileRef::path)
                        .or(() -> object.properties().get("map", String.class))
                        .filter(path -> GamePaths.extension(path).matches("tmx|tmj"))
                        .flatMap(game.maps()::find)
                        .filter(seen::add)
                        .flatMap(this::map)
                        .ifPresent(maps::add);
            }
        }
    }

    /** The game, with its types loaded and no map in play. */
    public Game game() {
        return game;
    }

    /** Where to report. */
    public Problems problems() {
        return game.problems();
    }

    /** The maps to check, less those that cannot be read. */
    public List<TileMap> maps() {
        return List.copyOf(maps);
    }

    /** Any map of the game, such as one that a door leads to. If it is missing or broken, that is reported. */
    public Optional<TileMap> map(String path) {
        return byPath.computeIfAbsent(game.maps().find(path).orElse(path), found -> {
            try {
                return Optional.of(game.maps().read(found));
            } catch (ProblemException e) {
                problems().report(e.problem());
                return Optional.empty();
            }
        });
    }

    /** The entities that a map would begin with. They have their properties, but no {@code init} has run. */
    public List<Entity> entities(TileMap map) {
        return entities.computeIfAbsent(
                map, cast -> List.copyOf(Simulation.of(game.world()).preview(cast)));
    }

    /** The Lua files of the game and its mods, less those with a syntax error. */
    public List<GameFile> scripts() {
        return scripts.all().stream().map(script -> script.file()).toList();
    }

    /** What those files do. */
    @Internal
    public LuaScripts luaScripts() {
        return scripts;
    }
}
