package dev.tilewright.game.internal.snapshot;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.Difference;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityArchive;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.Component;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.tiles.LiveLayer;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.time.Activity;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/**
 * Version 2 of the hash: a walk of all that a save would hold, but for the balances of budgets. Code and constants do not
 * count, so a replay can show that an edit has changed nothing.
 */
public final class StateHasher {
    private final Game game;
    private final Snapshots snapshots;
    private final LuaHasher lua;
    private final JavaHasher java;
    private final EntityState blank = EntityState.of(new Entity());
    private final Set<EntityState> removed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<EntityState> pending = new ArrayDeque<>();

    private StateHasher(Game game) {
        this.game = game;
        snapshots = game.snapshots();
        java = new JavaHasher(this, new Singletons(game));
        lua = new LuaHasher(java, game.scripts(), snapshots.frames());
    }

    /** A game of 0.1 keeps the hashes that it had. */
    public static int versionOf(Game game) {
        return game.settings().release().has(Difference.SCRIPTS_IN_SAVES) ? StateHash.VERSION : 1;
    }

    /** Sixteen hexadecimal digits. */
    public static String hash(Game game, int version) {
        return version == 1 ? SaveWriter.firstHash(game) : HexFormat.of().toHexDigits(new StateHasher(game).all());
    }

    LuaHasher lua() {
        return lua;
    }

    long reference(EntityState entity) {
        if (entity.removed && removed.add(entity)) {
            pending.add(entity);
        }
        return Digests.join(1, entity.sequence);
    }

    private long all() {
        Simulation simulation = Simulation.of(game.world());
        long digest = Digests.join(
                simulation.hasMap() ? Digests.of(simulation.shown().path()) : 0,
                game.scripts().lua().lastIdentity());
        digest = Digests.join(digest, lua.changes());
        digest = Digests.join(digest, lua.value(game.scripts().state(), 0));
        for (Map.Entry<String, Object> service : java.singletons.stateful().entrySet()) {
            digest += Digests.field(Digests.of(service.getKey()), java.fields(service.getValue()));
        }
        for (MapInstance map : simulation.maps.all()) {
            digest = Digests.join(digest, map(map));
        }
        do {
            for (EntityState entity = pending.poll(); entity != null; entity = pending.poll()) {
                digest = Digests.join(digest, entity(entity));
            }
            digest = catchUp(digest);
        } while (!pending.isEmpty() || lua.enterWeakTables());
        return Digests.join(digest, lua.weakDigest());
    }

    private long catchUp(long start) {
        long digest = start;
        while (lua.hasPending() || java.hasPending()) {
            digest = Digests.join(digest, lua.hasPending() ? lua.enterNext() : java.enterNext());
        }
        return digest;
    }

    private long map(MapInstance map) {
        long digest = Digests.of(map.path());
        for (LiveLayer live : map.tileStore.layers()) {
            if (!live.gids.isEmpty() || !live.terrain.isEmpty()) {
                digest = Digests.join(
                        Digests.join(digest + live.layer.id(), live.gids.digest()),
                        live.terrain.digest() + live.covered.digest());
            }
        }
        digest = Digests.join(Digests.join(digest, java.fields(map.cellProperties)), java.fields(map));
        for (Map.Entry<Integer, EntityState> vacated :
                map.placed.vacatedObjects().entrySet()) {
            digest = Digests.join(digest + vacated.getKey(), reference(vacated.getValue()));
        }
        for (EntityArchive archive : map.archives) {
            digest = catchUp(Digests.join(digest + archive.checksum, java.value(archive.shared)));
        }
        for (EntityState entity : map.entities().states()) {
            digest = catchUp(Digests.join(digest, entity(entity)));
        }
        return digest;
    }

    private long entity(EntityState entity) {
        long flags = (entity.removed ? 1 : 0)
                | (entity.stopped ? 2 : 0)
                | (entity.awaitsInit ? 4 : 0)
                | (entity.persistent ? 8 : 0);
        long digest = Digests.join(Digests.join(entity.sequence, entity.id), flags + Digests.of(entity.type));
        digest = Digests.join(Digests.join(digest, Digests.of(entity.x())), Digests.of(entity.y()));
        digest = Digests.join(Digests.join(digest, Digests.of(entity.width())), Digests.of(entity.height()));
        digest += Digests.field(1, Digests.of(entity.name()));
        for (SavedClass.SavedField savedField : Component.VALUES) {
            Object value = savedField.get(entity);
            digest += Objects.equals(value, savedField.get(blank))
                    ? 0
                    : Digests.join(Digests.of(savedField.name()), java.value(value));
        }
        if (entity.api.getClass() != Entity.class) {
            digest += Digests.field(2, java.fields(entity.api));
        }
        if (entity.scheduler != null) {
            digest += Digests.field(3, activities(entity.scheduler));
        }
        boolean bare = entity.table == null && entity.id >= 0 && Component.isAbsentFrom(entity);
        return bare ? digest : digest + parts(entity);
    }

    private long parts(EntityState entity) {
        if (entity.id < 0) {
            var unused = entity.properties();
        }
        EntityCache cache = EntityCache.of(entity, snapshots);
        long[] known = cache.digests;
        if (known == null) {
            known = new long[1 + Component.ALL.size()];
            known[0] = entity.id < 0
                    ? origin(entity) + (cache.hasPlainProperties ? java.value(entity.properties()) : 0)
                    : 0;
            cache.digests = known;
        }
        long digest = known[0] + (entity.id < 0 && !cache.hasPlainProperties ? java.value(entity.properties()) : 0);
        for (int i = 0; i < Component.ALL.size(); i++) {
            Component component = Component.ALL.get(i);
            Object part = component.savedField.get(entity);
            if (part != null) {
                // Merely making one changes nothing.
                known[i + 1] = known[i + 1] != 0 ? known[i + 1] : 1 + java.fields(component.fresh(entity));
                long own = 1 + java.fields(part);
                digest += own == known[i + 1] ? 0 : Digests.join(Digests.of(component.name()), own);
            }
        }
        if (entity.table instanceof EntityTable entityTable) {
            Bridge bridge = game.scripts().bridge();
            Table table = entityTable.table();
            Table usual = entity.definition instanceof LuaType script
                    ? script.methods()
                    : bridge.classOf(entity.api.getClass()).metatable();
            digest += Digests.field(4, lua.entries(table, cache.unsaved.length == 0 ? null : cache));
            digest += table.metatable == usual
                    ? 0
                    : Digests.field(5, lua.value(table.metatable == null ? NIL : table.metatable, 0));
            Table edited = entityTable.editedProperties(bridge);
            digest += edited == null ? 0 : Digests.join(6, lua.entries(edited, null));
        }
        return digest;
    }

    private static long origin(EntityState entity) {
        long layer = entity.layer == null || entity.removed ? 0 : entity.layer.id();
        return Digests.join(
                layer,
                entity.object != null
                        ? entity.object.id()
                        : entity.tile != null ? Digests.join(entity.tile.id(), entity.tileFlags) : 0);
    }

    private long activities(Scheduler scheduler) {
        long digest = 0;
        List<Activity> all = scheduler.all();
        for (int i = 0; i < all.size(); i++) {
            digest = all.get(i).done() ? digest : Digests.join(digest, java.value(all.get(i)));
        }
        return digest;
    }
}
