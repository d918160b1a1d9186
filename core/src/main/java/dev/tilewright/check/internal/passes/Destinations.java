package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.Difference;
import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.builtin.Door;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Doors and calls such as {@code world:go} that lead to maps or arrival points which do not exist. */
@CheckPass
final class Destinations implements Check {
    private static final Set<String> CALLS = Set.of("world.go", "world.at", "world.forget");
    private static final Set<String> OF_ENTITIES = Set.of("self.transfer", "self.walkTo");

    @Override
    public void run(Inspection inspection) {
        for (TileMap map : inspection.maps()) {
            for (Entity entity : inspection.entities(map)) {
                if (entity instanceof Door) {
                    checkDoor(entity, map, inspection);
                } else if (declares(entity, "map") && declares(entity, "arrival")) {
                    checkOwnDoor(entity, inspection);
                }
            }
        }
        inspection.luaScripts().all(LuaFunctionInfo::calls).forEach(call -> checkCall(call, inspection));
    }

    /** Whether the first argument of a call is a map's path. */
    static boolean namesMap(Expr.Call call, Inspection inspection) {
        String callee = call.callee().path();
        return CALLS.contains(callee)
                || (OF_ENTITIES.contains(callee)
                        && inspection.game().settings().release().has(Difference.ENTITY_MEMBERS)
                        && !inspection.luaScripts().setField(call.method()));
    }

    private static void checkCall(Expr.Call call, Inspection inspection) {
        String map = call.argument(0).text();
        String callee = call.callee().path();
        if (callee.equals("world.go") && call.arguments().size() == 3 && isCoordinate(call.argument(1))) {
            String message = "world:go takes the name of an object to arrive at, not a position";
            inspection.problems().error("missing-arrival", call.site().location(), message);
        }
        if (map == null || !namesMap(call, inspection) || mayBeCreated(map, inspection)) {
            return;
        }
        String subject = callee.replace('.', ':');
        Location line = call.site().location();
        String arrival = Objects.requireNonNullElse(call.argument(1).text(), "");
        open(subject, map, inspection.game().maps().find(map).orElse(null), line, inspection)
                .flatMap(to -> faultOfArrival(subject, to, arrival, inspection))
                .ifPresent(fault -> inspection.problems().error("missing-arrival", line, fault));
    }

    /** A name that a script works out as it creates a map may be any that does not look like a file's. */
    private static boolean mayBeCreated(String map, Inspection inspection) {
        return inspection.luaScripts().all(LuaFunctionInfo::calls).stream()
                .filter(call -> call.callee().path().equals("world.create"))
                .map(call -> call.argument(0).text())
                .anyMatch(name -> name == null ? !mayBeMap(map) : name.equals(map));
    }

    private static boolean isCoordinate(Expr argument) {
        return argument.resolved() == Expr.Opaque.CONSTANT
                || (argument.resolved() instanceof Expr.Field field
                        && field.key().matches("x|centerX"));
    }

    private static void checkDoor(Entity door, TileMap here, Inspection inspection) {
        String map = PlacedEntity.text(door, "map");
        if (map.isEmpty() && PlacedEntity.text(door, "arrival").isEmpty() && isOnlyForTravel(door, inspection)) {
            String message = door + " leads nowhere; give it the property \"map\", \"arrival\" or both";
            inspection.problems().warning("missing-map", PlacedEntity.location(door, "map"), message);
        }
        if (!map.isEmpty() && mayBeCreated(map, inspection)) {
            return;
        }
        Optional<TileMap> destination = map.isEmpty()
                ? Optional.of(here)
                : open(
                        door,
                        map,
                        Simulation.of(door.world()).maps.resolve(here.file().path(), map),
                        PlacedEntity.location(door, "map"),
                        inspection);
        destination
                .flatMap(to -> faultOfArrival(door, to, PlacedEntity.text(door, "arrival"), inspection))
                .ifPresent(fault ->
                        inspection.problems().error("missing-arrival", PlacedEntity.location(door, "arrival"), fault));
    }

    /** A door may also be a place to arrive at, refuse everybody, or be told by a script where it leads. */
    private static boolean isOnlyForTravel(Entity door, Inspection inspection) {
        TypeDefinition type = EntityState.of(door).definition;
        return type != null
                && inspection.game().settings().release().has(Difference.LIVING_WORLD)
                && inspection.game().registry().isBuiltIn(type)
                && door.name().isEmpty()
                && PlacedEntity.text(door, "refusal").isEmpty()
                && !inspection.luaScripts().setField("map")
                && !inspection.luaScripts().setField("arrival");
    }

    /** A game's own type with the two properties of a door most likely hands them to {@code world:go}. */
    private static void checkOwnDoor(Entity door, Inspection inspection) {
        inspection
                .game()
                .maps()
                .find(PlacedEntity.text(door, "map"))
                .filter(Destinations::mayBeMap)
                .flatMap(inspection::map)
                .flatMap(to -> faultOfArrival(door, to, PlacedEntity.text(door, "arrival"), inspection))
                .ifPresent(fault -> inspection
                        .problems()
                        .warning("missing-arrival", PlacedEntity.location(door, "arrival"), fault));
    }

    private static boolean declares(Entity entity, String property) {
        TypeDefinition type = EntityState.of(entity).definition;
        return type != null
                && type.properties().stream()
                        .anyMatch(declared -> declared.name().equals(property));
    }

    /** The map at the path to which the written one has led, if any. What is wrong is reported. */
    private static Optional<TileMap> open(
            Object subject, String written, @Nullable String path, Location location, Inspection inspection) {
        if (path != null && mayBeMap(path)) {
            FileNames.checkCase(written, path, location, inspection.problems());
            return inspection.map(path);
        }
        List<String> maps = inspection.game().maps().paths();
        String message = subject + " leads to " + quote(written) + ", which is no map of the game";
        inspection.problems().error("missing-map", location, message + GamePaths.didYouMean(written, maps));
        return Optional.empty();
    }

    private static boolean mayBeMap(String path) {
        return GamePaths.extension(path).matches("tmx|tmj|xml|json");
    }

    private static Optional<String> faultOfArrival(Object subject, TileMap map, String arrival, Inspection inspection) {
        List<String> names = map.objects().stream()
                .map(MapObject::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return arrival.isEmpty()
                        || names.contains(arrival)
                        || isPrepared(map, arrival, inspection)
                        || mayBeSpawned(arrival, inspection)
                ? Optional.empty()
                : Optional.of(subject + " leads to " + quote(arrival) + ", but no object of " + map.file()
                        + " has that name" + didYouMean(arrival, names));
    }

    /** A system's {@code prepare} may name an object, or spawn one. */
    private static boolean isPrepared(TileMap map, String arrival, Inspection inspection) {
        if (inspection.game().registry().systems().isEmpty()) {
            return false;
        }
        var unused = inspection.entities(map);
        return Simulation.of(inspection.game().world())
                        .maps
                        .open(map.file().path())
                        .placeOf(arrival)
                != null;
    }

    /** A mod may add the place when the map loads. */
    private static boolean mayBeSpawned(String arrival, Inspection inspection) {
        return inspection.game().mods().active().stream().anyMatch(mod -> mod.mayAdd(arrival));
    }
}
