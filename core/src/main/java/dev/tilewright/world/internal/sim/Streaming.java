package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.view.Camera;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which maps of a seamless world are near enough to tick, and has those a little further off read ahead. */
final class Streaming {
    // How far a map may be from a player or from the middle of the view, in views.

    /** It is in sight, and must be there now. */
    private static final double SEEN = 0.55;

    /** It is loaded in one tick and wakes in the next, and only one at a time, so that no frame has much to do. */
    private static final double NEAR = 1;

    /** It stays awake, so that a step back and forth loads nothing. If it is archived, it is unpacked bit by bit. */
    private static final double KEPT = 1.5;

    private static final double READ = 3;

    private final Simulation simulation;

    /** Maps that could not be read. They have been reported, and stay holes in the world until they are edited. */
    private final Set<MapWorld.Place> broken = Collections.newSetFromMap(new IdentityHashMap<>());

    Streaming(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Whether this tick has had work to bring a map into play. */
    boolean wakeNearMaps() {
        MapWorld shown = simulation.shown().world();
        boolean busy = shown != null && wakeNearMaps(shown);
        List<Camera> others = simulation.screen.others();
        for (int i = 0; i < others.size(); i++) {
            MapWorld world = worldSeenBy(others.get(i));
            if (world != null && world != shown) {
                busy |= wakeNearMaps(world);
            }
        }
        return busy;
    }

    private boolean wakeNearMaps(MapWorld world) {
        List<Box> anchors = anchors(world);
        MapWorld.Place nearest = null;
        double least = KEPT;
        for (MapWorld.Place place : world.places()) {
            double distance = distance(place.box(), anchors);
            if (distance > READ || broken.contains(place)) {
                continue;
            }
            MapInstance map = simulation.maps.get(place.map().path());
            if (map == null || simulation.maps.cache.isReleased(map)) {
                simulation.maps.source.readAhead(place.map().path());
            }
            if (map == null || !simulation.active.contains(map)) {
                if (distance <= SEEN) {
                    join(place, true);
                } else if (distance < least && (distance < NEAR || (map != null && !map.archives.isEmpty()))) {
                    nearest = place;
                    least = distance;
                }
            }
        }
        boolean settling = isAnySettling();
        if (nearest != null && !settling) {
            join(nearest, false);
        }
        return nearest != null || settling;
    }

    boolean isNear(MapInstance map) {
        return isWithin(KEPT, map);
    }

    /** Whether it may soon be needed. */
    boolean isApproached(MapInstance map) {
        return isWithin(READ, map);
    }

    /** A map's first tick after waking works out its collision, which is enough for one frame. */
    private boolean isAnySettling() {
        List<MapInstance> awake = simulation.active.maps();
        for (int i = 0; i < awake.size(); i++) {
            if (simulation.time() - awake.get(i).sleptAt - awake.get(i).slept < 1.5 * simulation.dt) {
                return true;
            }
        }
        return false;
    }

    private boolean isWithin(double views, MapInstance map) {
        MapWorld world = map.world();
        return world != null && distance(map.bounds(), anchors(world)) <= views;
    }

    private void join(MapWorld.Place place, boolean atOnce) {
        try {
            MapInstance known = simulation.maps.get(place.map().path());
            if (!atOnce && known != null && !known.archives.isEmpty()) {
                simulation.unpacker.unpack(known, 1);
                return;
            }
            boolean wakes = atOnce || (known != null && simulation.maps.isLoaded(known));
            MapInstance map = simulation.maps.load(place.map().path());
            if (wakes) {
                simulation.active.wake(map);
            }
        } catch (ProblemException e) {
            broken.add(place);
            simulation.problems.report(e.problem());
        }
    }

    /** A view's worth of the world around each camera and each player in it, as a middle and a size. */
    private List<Box> anchors(MapWorld world) {
        Camera camera = simulation.camera;
        List<Box> anchors = new ArrayList<>();
        for (Camera other : simulation.screen.others()) {
            if (worldSeenBy(other) == world) {
                anchors.add(new Box(other.x, other.y, other.width() / other.zoom(), other.height() / other.zoom()));
            }
        }
        if (world != simulation.shown().world()) {
            return anchors;
        }
        double width = camera.width() / camera.zoom();
        double height = camera.height() / camera.zoom();
        anchors.add(new Box(camera.x, camera.y, width, height));
        for (EntityState player : simulation.players.all()) {
            Point middle = player.middleOnScreen();
            anchors.add(new Box(middle.x(), middle.y(), width, height));
        }
        return anchors;
    }

    private static @Nullable MapWorld worldSeenBy(Camera camera) {
        Entity target = camera.target();
        return target == null || target.removed()
                ? null
                : EntityState.of(target).map.world();
    }

    private static double distance(Box map, List<Box> anchors) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < anchors.size(); i++) {
            Box anchor = anchors.get(i);
            double across = Math.max(map.x() - anchor.x(), anchor.x() - map.right()) / anchor.width();
            double down = Math.max(map.y() - anchor.y(), anchor.y() - map.bottom()) / anchor.height();
            least = Math.min(least, Math.max(across, down));
        }
        return least;
    }
}
