package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.problem.Problem;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.motion.Body;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings a running world into line with types and maps that have been edited. Make one between two ticks and before
 * anything is reloaded, since it goes by the difference.
 */
@Internal
public final class WorldReloader {
    /** What is found as entities are given their types and properties, and so is found again by {@link #finish}. */
    private static final Set<String> CASTING_CODES =
            Set.of("unknown-type", "missing-property", "missing-object", "wrong-value");

    private final World world;
    private final List<TypeDefinition> typesBefore;
    private final PropertyReloader refitting;
    private final TypeReloader retyping;
    private final Map<Entity, Body> bodiesAsGiven = new IdentityHashMap<>();
    private final Set<MapInstance> edited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Notes how the world is now. */
    public WorldReloader(World world) {
        this.world = world;
        typesBefore = world.registry.types();
        refitting = new PropertyReloader(world);
        retyping = new TypeReloader(world, refitting);
        for (Entity entity : everyone()) {
            refitting.remember(entity);
            if (entity.body != null) {
                bodiesAsGiven.put(entity, new Body(entity));
            }
        }
    }

    /** Gives a map that is or was in play its new contents. */
    public void replaceMap(MapInstance stage, TileMap map) {
        TileRemapper retiling = new TileRemapper(map);
        new MapReloader(world, stage, retiling, retyping, refitting).apply(map);
        everyone().forEach(retiling::update);
        edited.add(stage);
    }

    /** Gives every entity the type and the properties that it should now have, and starts those that are new. */
    public void finish() {
        boolean newTypes = !world.registry.types().equals(typesBefore);
        world.problems.renew(this::isFromCasting, () -> {
            everyone().forEach(retyping::update);
            for (MapInstance stage : world.travel.visited()) {
                if (newTypes || edited.contains(stage)) {
                    new MapPopulator(world, stage).castPainted().forEach(entity -> entity.awaitsInit = true);
                }
                refitting.update(stage);
                stage.directory.forgetTypes();
                stage.forgetSpace();
                stage.tidy(true);
            }
        });
        bodiesAsGiven.forEach(WorldReloader::updateBody);
        // Those on other maps start when their map is entered, where "world" means what they expect.
        if (world.stage != null) {
            world.travel.initNewcomers();
        }
    }

    /** Lets the entities that errors have stopped run again, and forgets those errors. */
    public void resume() {
        world.problems.forgetRecurring();
        for (Entity entity : everyone()) {
            if (entity.stopped && entity.definition != null) {
                entity.stopped = false;
                if (entity.agenda != null && entity.awaitsInit) {
                    // Its init will set them up again.
                    entity.agenda.cancelAll();
                } else if (entity.agenda != null) {
                    entity.agenda.restartFailedTasks();
                }
            }
        }
    }

    private boolean isFromCasting(Problem problem) {
        return CASTING_CODES.contains(problem.code())
                && world.travel.visited().stream()
                        .flatMap(stage -> stage.map().sources().stream())
                        .anyMatch(file -> file.name().equals(problem.location().file()));
    }

    /** What the files now say otherwise wins, and the rest stays as scripts have set it. */
    private static void updateBody(Entity entity, Body before) {
        if (entity.removed) {
            return;
        }
        Body now = new Body(entity);
        Body body = entity.body();
        if (now.solid() != before.solid()) {
            body.setSolid(now.solid());
        }
        if (now.oneWay() != before.oneWay()) {
            body.setOneWay(now.oneWay());
        }
        if (now.ladder() != before.ladder()) {
            body.setLadder(now.ladder());
        }
        if (!now.group().equals(before.group())) {
            body.setGroup(now.group());
        }
    }

    private List<Entity> everyone() {
        return world.travel.visited().stream()
                .flatMap(stage -> stage.entities().present().stream())
                .toList();
    }
}
