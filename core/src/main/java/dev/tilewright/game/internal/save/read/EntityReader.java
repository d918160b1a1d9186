package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.internal.save.SavedType;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.Component;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SavedClass.SavedField;
import dev.tilewright.world.internal.state.WorldRestorer;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Gives entities their saved state, and brings it up to date where their types have changed since. */
final class EntityReader {
    /** Those of an entity's line, beside its components. */
    private static final Set<String> MEMBERS =
            Set.of(("serial id type scenery name box removed stopped awaitsInit persistent layer object twin"
                            + " tile flips from properties fields state editedProperties activities")
                    .split(" ", -1));

    private final LoadContext loading;
    private final WorldRestorer restorer;
    private final JavaReader java;
    private final Bridge bridge;
    private final Node savedTypes;

    private final Map<String, TypeChange> changes = new HashMap<>();
    private final Map<Entity, List<Activity>> activities = new IdentityHashMap<>();

    /**
     * How a type differs from what it was.
     *
     * @param unsaved the properties that the save has no value for, as against a value of nil
     */
    private record TypeChange(int savedVersion, boolean migrates, List<Declaration> unsaved, boolean mayBeMended) {}

    EntityReader(LoadContext loading, WorldRestorer restorer, JavaReader java, Node savedTypes) {
        this.loading = loading;
        this.restorer = restorer;
        this.java = java;
        this.savedTypes = savedTypes;
        bridge = loading.game.scripts().bridge();
    }

    /** This comes first for all, since a body takes its defaults from them. */
    @SuppressWarnings("unchecked") // Its keys were written from text.
    void readProperties(Entity entity, Node line) {
        if (entity.id() >= 0 && EntityState.of(entity).object != null) {
            restorer.readProperties(EntityState.of(entity));
            return;
        }
        Map<String, @Nullable Object> properties = (Map<String, @Nullable Object>)
                line.as(java.value(line.node("properties"), Map.class, null), Map.class, "properties");
        TypeDefinition type = EntityState.of(entity).definition;
        for (Declaration declaration : type == null ? List.<Declaration>of() : changeOf(type, line).unsaved) {
            properties.putIfAbsent(declaration.name(), declaration.defaultValue());
        }
        EntityState.of(entity).properties = properties.isEmpty() ? Map.of() : Collections.unmodifiableMap(properties);
    }

    void readState(Entity entity, Node line) {
        loading.holder = EntityState.of(entity).definition instanceof LuaType script ? script.ownerId() : "";
        read(entity, line);
        loading.holder = "";
    }

    private void read(Entity entity, Node line) {
        if (line.has("fields")) {
            java.fill(entity, line.node("fields"), entity.type());
        }
        if (line.has("state")) {
            java.lua.fill(bridge.tableOf(entity), line.get("state"));
        }
        if (line.has("editedProperties")) {
            Table properties = bridge.propertiesOf(entity);
            Tables.clear(properties);
            java.lua.fill(properties, line.get("editedProperties"));
        }
        for (int i = 0; i < line.size(); i++) {
            String name = line.name(i);
            Component component = MEMBERS.contains(name) ? null : Component.named(name);
            if (component != null) {
                java.fill(component.of(EntityState.of(entity)), line.node(name), "a " + name);
            } else if (name.equals("engine")) {
                java.fill(EntityState.of(entity), line.node(name), "an entity");
            } else if (!MEMBERS.contains(name)) {
                loading.warnOfUnknown(name, "an entity");
            }
        }
        if (line.has("activities")) {
            List<Activity> read = new ArrayList<>(2);
            for (Object written : line.list("activities")) {
                read.add(line.as(java.value(written, Activity.class, null), Activity.class, "activities"));
            }
            activities.put(entity, read);
        }
    }

    /** To follow once all state has been read. */
    void adapt(Entity entity, Node line) {
        for (Activity activity : entity.removed() ? List.<Activity>of() : activities.getOrDefault(entity, List.of())) {
            resume(entity, activity);
        }
        TypeDefinition type = EntityState.of(entity).definition;
        if (type != null) {
            for (Declaration declaration : changeOf(type, line).unsaved) {
                Table own = Scripts.stateOf(entity);
                if (own == null || own.rawget(declaration.name()).isnil()) {
                    set(entity, declaration.name(), entity.properties().get(declaration.name()));
                }
            }
            moveBetweenLanguages(entity, type, line);
        }
        if (line.flag("stopped") && (type == null || !changeOf(type, line).mayBeMended)) {
            EntityState.of(entity).stopped = true;
            if (!entity.removed()) {
                loading.warn(
                        "stopped-entity",
                        "an entity of the type " + Wording.quote(entity.type())
                                + " had been stopped by an error, and stays so until its script or the game's version changes");
            }
        }
        if (line.flag("awaitsInit")) {
            restorer.awaitInit(EntityState.of(entity));
        }
    }

    /** Only now does the game's own code see them: each is migrated, and then each gets {@code restore}. */
    void wake(List<MapStateReader.SavedEntity> revived) {
        List<EntityState> states = new ArrayList<>(revived.size());
        for (MapStateReader.SavedEntity line : revived) {
            EntityState entity = EntityState.of(line.entity());
            entity.simulation.onMap(entity.map, () -> migrate(line.entity(), line.node()));
            states.add(entity);
        }
        restorer.wake(states);
    }

    private void migrate(Entity entity, Node line) {
        TypeDefinition type = EntityState.of(entity).definition;
        if (type == null || !changeOf(type, line).migrates || EntityState.of(entity).awaitsInit) {
            return;
        }
        int version = changeOf(type, line).savedVersion;
        if (type instanceof LuaType && entity.responds("migrate")) {
            Simulation.of(entity.world())
                    .guard
                    .run(EntityState.of(entity), () -> entity.call("migrate", version, looseFields(line)));
        } else {
            restorer.migrate(EntityState.of(entity), version, looseFields(line));
        }
    }

    /** A task that waited in code that has changed goes on from its checkpoint, or else begins again or ends. */
    private void resume(Entity entity, Activity activity) {
        Scheduler scheduler = EntityState.of(entity).scheduler();
        CoroutineReader coroutines = java.lua.coroutines;
        Object code = Scheduler.codeOf(activity);
        if (code instanceof LuaBacked script && coroutines.isDormant(script.value())) {
            loading.game
                    .orphans()
                    .activities
                    .computeIfAbsent(entity, any -> new ArrayList<>())
                    .add(activity);
            return;
        }
        String obstacle = code instanceof LuaTask task ? coroutines.obstacleOf(task.value()) : null;
        if (code instanceof LuaTask task && obstacle != null) {
            LuaTask.Checkpoint checkpoint = task.checkpoint();
            String method = Scheduler.methodOf(activity);
            loading.warn(
                    "changed-task",
                    (method.isEmpty() ? "a task" : "the task " + Wording.quote(method)) + " of "
                            + Wording.quote(entity.type())
                            + " " + obstacle + "; it "
                            + (checkpoint != null
                                    ? "goes on from the checkpoint " + LuaErrors.describe(checkpoint.label())
                                    : method.isEmpty() ? "ends" : "starts again"));
            if (checkpoint == null) {
                Scheduler.restart(activity);
            } else if (task.returnToCheckpoint()) {
                Scheduler.stopWaiting(activity);
            }
        }
        scheduler.restore(activity);
    }

    /** A type that was Java may be Lua now, or the other way round. */
    private void moveBetweenLanguages(Entity entity, TypeDefinition type, Node line) {
        List<SavedField> savedFields = SavedClass.of(entity.getClass()).marked();
        if (type instanceof LuaType && line.has("fields")) {
            Node fields = line.node("fields");
            for (int i = 0; i < fields.size(); i++) {
                if (SavedField.named(savedFields, fields.name(i)) == null) {
                    set(entity, fields.name(i), loose(fields.value(i)));
                }
            }
        }
        Table own = line.has("state") ? Scripts.stateOf(entity) : null;
        for (int i = 0; own != null && i < savedFields.size(); i++) {
            SavedField savedField = savedFields.get(i);
            LuaValue value = own.rawget(savedField.name());
            if (!value.isnil() && !line.node("fields").has(savedField.name())) {
                own.rawset(savedField.name(), LuaValue.NIL);
                java.assign(entity, savedField, bridge.toJava(value));
            }
        }
    }

    private Map<String, @Nullable Object> looseFields(Node line) {
        Node fields = line.node("fields");
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            values.put(Tags.unescape(fields.name(i)), loose(fields.value(i)));
        }
        return Collections.unmodifiableMap(values);
    }

    private @Nullable Object loose(@Nullable Object written) {
        try {
            return java.value(written, Object.class, null);
        } catch (IllegalArgumentException e) {
            // An object of a class that no field names any more.
            return null;
        }
    }

    private static void set(Entity entity, String field, @Nullable Object value) {
        if (!EntityFields.BUILT_IN.contains(field) && !field.equals("persistent")) {
            Simulation.of(entity.world()).guard.run(EntityState.of(entity), () -> Objects.requireNonNull(
                            EntityState.of(entity).behavior)
                    .set(field, value));
        }
    }

    private TypeChange changeOf(TypeDefinition type, Node line) {
        return changes.computeIfAbsent(line.text("type"), name -> compare(type, savedTypes.node(name)));
    }

    private TypeChange compare(TypeDefinition type, Node saved) {
        int version = (int) saved.whole("version");
        if (version > SavedType.versionOf(type)) {
            loading.warn(
                    "newer-type",
                    "the save has version " + version + " of the type " + Wording.quote(type.name())
                            + ", and the game only version " + SavedType.versionOf(type));
        }
        Set<String> leftOut = type instanceof LuaType script ? script.unsaved() : Set.of();
        List<Declaration> unsaved = type.properties().stream()
                .filter(property ->
                        !saved.list("properties").contains(property.name()) || leftOut.contains(property.name()))
                .toList();
        boolean mended =
                saved.has("script") && (loading.updated || !saved.text("script").equals(SavedType.fingerprint(type)));
        return new TypeChange(version, version < SavedType.versionOf(type), unsaved, mended);
    }
}
