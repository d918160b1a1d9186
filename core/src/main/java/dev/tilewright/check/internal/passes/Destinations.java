package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.Routine;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.builtin.Door;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Doors and calls of {@code world:go} that lead to maps or arrival points which do not exist. */
@CheckPass
final class Destinations implements Check {
    @Override
    public void run(Inspection inspection) {
        for (TileMap map : inspection.maps()) {
            for (Entity entity : inspection.entities(map)) {
                if (entity instanceof Door) {
                    checkDoor(entity, map, inspection);
                }
            }
        }
        for (Expr.Call call : inspection.luaScripts().all(Routine::calls)) {
            String map = call.argument(0).text();
            if (map != null && call.callee().path().equals("world.go")) {
                Location line = call.site().location();
                Optional<String> path = inspection.game().maps().find(map);
                if (path.isEmpty()) {
                    reportMap("world:go", map, line, inspection);
                }
                String arrival = Objects.requireNonNullElse(call.argument(1).text(), "");
                path.flatMap(inspection::map).ifPresent(to -> checkArrival("world:go", to, arrival, line, inspection));
            }
        }
    }

    private static void checkDoor(Entity door, TileMap here, Inspection inspection) {
        String map = Placed.text(door, "map");
        String path = map.isEmpty()
                ? null
                : Door.destination(door.world(), here.file().path(), map);
        if (!map.isEmpty() && path == null) {
            reportMap(door.toString(), map, Placed.location(door, "map"), inspection);
            return;
        }
        (path == null ? Optional.of(here) : inspection.map(path))
                .ifPresent(to -> checkArrival(
                        door.toString(),
                        to,
                        Placed.text(door, "arrival"),
                        Placed.location(door, "arrival"),
                        inspection));
    }

    private static void reportMap(String subject, String map, Location location, Inspection inspection) {
        List<String> maps =
                inspection.game().maps().all().stream().map(GameFile::path).toList();
        inspection
                .problems()
                .error(
                        "missing-map",
                        location,
                        subject + " leads to " + quote(map) + ", which is no map of the game"
                                + FileNames.suggestion(map, maps));
    }

    private static void checkArrival(
            String subject, TileMap map, String arrival, Location location, Inspection inspection) {
        List<String> names = map.objects().stream()
                .map(MapObject::name)
                .filter(name -> !name.isEmpty())
                .toList();
        if (!arrival.isEmpty() && !names.contains(arrival) && !mayBeSpawned(arrival, inspection)) {
            inspection
                    .problems()
                    .error(
                            "missing-arrival",
                            location,
                            subject + " leads to " + quote(arrival) + ", but no object of " + map.file()
                                    + " has that name" + didYouMean(arrival, names));
        }
    }

    /** A mod may add the place when the map loads. */
    private static boolean mayBeSpawned(String arrival, Inspection inspection) {
        return inspection.game().mods().active().stream().anyMatch(mod -> mod.mayAdd(arrival));
    }
}
