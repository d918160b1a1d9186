package dev.tilewright.game.internal.archive;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.read.ArchiveReader;
import dev.tilewright.game.internal.save.write.ArchiveWriter;
import dev.tilewright.game.internal.snapshot.ReachableState;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.ArchiveFormat;
import dev.tilewright.world.internal.sim.EntityArchive;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.SavedClass;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Archives entities in the format of saves. One goes only if nothing else can tell, by holding it or a part of it. */
public final class SaveArchiveFormat implements ArchiveFormat {
    private final Game game;
    private final List<Object> holders = new ArrayList<>();

    public SaveArchiveFormat(Game game) {
        this.game = game;
    }

    @Override
    public @Nullable EntityArchive write(MapInstance map, List<EntityState> entities) {
        entities.removeIf(SaveArchiveFormat::hasUnsavedFields);
        if (entities.isEmpty()) {
            return null;
        }
        ReachableState rest = new ReachableState(game, map, entities);
        holders.forEach(rest::reach);
        for (entities.removeIf(rest::isReached); !entities.isEmpty(); entities.removeIf(rest::isReached)) {
            ArchiveWriter writer = new ArchiveWriter(game, map, entities, rest::isReached);
            if (writer.staying.isEmpty()) {
                EntityArchive archive = writer.archive();
                if (archive == null) {
                    entities.clear();
                }
                return archive;
            }
            writer.staying.forEach(rest::reach);
        }
        return null;
    }

    @Override
    public Unpacked read(MapInstance map, EntityArchive archive) {
        List<Unpacked> read = new ArrayList<>(1);
        // The script that has asked for the map may be at its limits, and half an archive would be lost.
        game.scripts()
                .state()
                .shape
                .machine
                .meter
                .uninterrupted(() -> read.add(ArchiveReader.read(game, map, archive)));
        return read.get(0);
    }

    @Override
    public void addHolder(Object holder) {
        holders.add(holder);
    }

    /** Only {@code restore} could make them again, which a game may lack, and which drawing cannot run. */
    private static boolean hasUnsavedFields(EntityState entity) {
        for (Class<?> owner = entity.api.getClass(); !SavedClass.isOfEngine(owner); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())
                        && !field.isAnnotationPresent(Saved.class)
                        && !field.isAnnotationPresent(Property.class)) {
                    return true;
                }
            }
        }
        return entity.definition instanceof LuaType script && !script.unsaved().isEmpty();
    }
}
