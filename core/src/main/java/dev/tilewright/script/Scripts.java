package dev.tilewright.script;

import dev.tilewright.Release;
import dev.tilewright.files.GameFiles;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.RandomSource;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.TableMap;
import dev.tilewright.script.budget.Budgets;
import dev.tilewright.script.budget.Footprint;
import dev.tilewright.script.budget.MemoryAudit;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Service;
import dev.tilewright.world.Services;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.internal.widget.OpenScreens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The Lua side of one game: one runtime, and in it a sandbox for the game and for each mod. */
public final class Scripts {
    private final Lua lua = new Lua();
    private final Bridge bridge = new Bridge(lua);
    private final TableClasses tableClasses = new TableClasses();
    private final Reloader reloader = new Reloader(this);
    private final Table state = lua.newTable();
    private final Constants constants = new Constants(tableClasses, state);
    private final LoadedScripts loaded = new LoadedScripts(this);
    private final Baseline baseline = new Baseline(loaded, state);
    private final List<Owner> owners = new ArrayList<>();
    private final Map<Object, Function<String, Object>> standIns = new IdentityHashMap<>();
    private final Services services;
    private final Problems problems;
    private Consumer<String> output;
    private @Nullable World world;
    private Consumer<String> overhearer = line -> {};
    private boolean muted;

    /** Nothing is asked of the services until types are loaded, so that settings can be read before there is a world. */
    public Scripts(Services services, Problems problems, Consumer<String> output) {
        this.services = services;
        this.problems = problems;
        this.output = output;
        lua.setRoots(this::forEachRoot);
        lua.setScales(new Footprint()::of);
    }

    /**
     * The name of the global that stands for a service, or the empty text if it has nothing exposed. It is the one that
     * {@link Service} gives, or else the type's own, as {@code questLog}.
     */
    public static String globalOf(Class<?> type, Class<?> implementation) {
        Members members = Members.of(implementation);
        return members.methods().isEmpty() && members.fields().isEmpty() ? "" : nameOf(type, implementation);
    }

    /** The name of a service, whether scripts see it or not. */
    public static String nameOf(Class<?> type, Class<?> implementation) {
        for (Class<?> named : List.of(type, implementation)) {
            Service service = named.getAnnotation(Service.class);
            if (service != null && !service.value().isEmpty()) {
                return service.value();
            }
        }
        String name = type.getSimpleName();
        return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }

    /** A sandbox for the scripts among some files. The first is the game's, whose id is the empty text. */
    public Owner addOwner(String id, GameFiles files) {
        return add(newOwner(id, files));
    }

    /** A sandbox that is no part of the game until it is added. */
    public Owner newOwner(String id, GameFiles files) {
        Owner owner = new Owner(id, files, this, line -> {
            overhearer.accept(line);
            if (!muted) {
                output.accept(line);
            }
        });
        budgets().enrol(id, owner.environment());
        return owner;
    }

    public Owner add(Owner owner) {
        budgets().rankLast(owner.id());
        owners.add(owner);
        return owner;
    }

    /** Hands the lines that scripts print to a listener as well, from now on. */
    public void echo(Consumer<String> listener) {
        output = output.andThen(listener);
    }

    /** Gives scripts the world's random numbers, and the world their game-wide table. */
    public void join(World joined) {
        world = joined;
        budgets().join(Simulation.of(joined).guard, new MemoryAudit(this, budgets(), problems));
        Simulation.of(joined).costs = budgets();
        Simulation.of(joined).shareState(new TableMap(bridge, state));
        lua.setRandom(new RandomSource() {
            @Override
            public long nextLong() {
                return joined.random().nextLong();
            }

            @Override
            public void seed(long seed) {
                joined.random().setSeed(seed);
            }
        });
    }

    /** Gives each mod what is made for its id in place of a service, of which it should have less than the game. */
    public void restrict(Object service, Function<String, Object> standIn) {
        standIns.put(service, standIn);
    }

    /** The game, then its mods in the order they were added. */
    public List<Owner> owners() {
        return Collections.unmodifiableList(owners);
    }

    /**
     * Follows files that are new, changed or gone, given by their real paths. Loads them, then the scripts that required
     * them as they loaded, and those that had a mistake. A mistake is reported, and leaves the last good version. Returns
     * whether any was the script of a type or a module.
     */
    public boolean refresh(Set<Path> changed) {
        boolean[] any = {false};
        baseline.amend(() -> any[0] = reloader.refresh(changed));
        return any[0];
    }

    /** The release that the game and its mods are written for. It is 0.1 until {@code game.lua} has been read. */
    public Release release() {
        return bridge.release();
    }

    public void setRelease(Release release) {
        bridge.setRelease(release);
    }

    public Lua lua() {
        return lua;
    }

    public Budgets budgets() {
        return bridge.runner().budgets();
    }

    public Bridge bridge() {
        return bridge;
    }

    /** {@code world.state}. */
    public Table state() {
        return state;
    }

    /** What the scripts made as they loaded. */
    public Baseline baseline() {
        return baseline;
    }

    public LoadedScripts loaded() {
        return loaded;
    }

    /** Hands the lines that scripts print to a listener, also while they are muted. */
    public void overhear(Consumer<String> listener) {
        overhearer = overhearer.andThen(listener);
    }

    /** Gives its own parts that snapshots copy. */
    public void forEachStateful(Consumer<Object> visitor) {
        visitor.accept(budgets());
        owners.forEach(owner -> visitor.accept(owner.modules()));
    }

    /** Drops what scripts print, for as long as they do again what they have done before. Returns the old setting. */
    public boolean setMuted(boolean mute) {
        boolean before = muted;
        muted = mute;
        return before;
    }

    public TableClasses tableClasses() {
        return tableClasses;
    }

    public Constants constants() {
        return constants;
    }

    /** The class or the constant that a save names. If it is a module's, that is loaded as {@code require} would. */
    public @Nullable Table findNamed(String name) {
        if (tableClasses.find(name) == null && constants.find(name) == null) {
            owners.forEach(owner -> owner.modules().loadSourceOf(name));
        }
        Table named = tableClasses.find(name);
        return named != null ? named : constants.find(name);
    }

    /** The table whose own keys are all that scripts keep on an entity, or null if no script has met it. */
    public static @Nullable Table stateOf(Entity entity) {
        EntityTable entityTable = EntityTable.of(entity);
        return entityTable == null ? null : entityTable.table();
    }

    /** Gives the Lua values that an entity keeps alive: its table, and what its timers, tasks and listeners hold. */
    public static void forEachValue(Entity entity, Consumer<LuaValue> visitor) {
        EntityTable entityTable = EntityTable.of(entity);
        if (entityTable != null) {
            entityTable.forEachValue(visitor);
        }
        Scheduler scheduler = EntityState.of(entity).scheduler;
        if (scheduler != null) {
            scheduler.forEachHeld(held -> visit(held, visitor));
        }
        if (EntityState.of(entity).definition != null) {
            entity.properties().values().forEach(held -> visit(held, visitor));
        }
    }

    /** Gives the entities of every map that has been in play. */
    public void forEachEntity(Consumer<Entity> visitor) {
        for (MapInstance instance : instances()) {
            instance.entities().present().forEach(visitor);
        }
    }

    Object forMod(String id, Object service) {
        return standIns.getOrDefault(service, unused -> service).apply(id);
    }

    /** Null while the settings are read. */
    public @Nullable World world() {
        return world;
    }

    boolean hasWorld() {
        return world != null;
    }

    Reloader reloader() {
        return reloader;
    }

    Services services() {
        return services;
    }

    Problems problems() {
        return problems;
    }

    private static void visit(@Nullable Object held, Consumer<LuaValue> visitor) {
        if (held instanceof LuaBacked standIn) {
            visitor.accept(standIn.value());
        } else if (held instanceof LuaValue value) {
            visitor.accept(value);
        }
    }

    private void forEachRoot(Consumer<LuaValue> visitor) {
        visitor.accept(state);
        services.find(OpenScreens.class).ifPresent(screens -> screens.forEachHeld(held -> visit(held, visitor)));
        owners.forEach(owner -> owner.forEachValue(visitor));
        for (MapInstance instance : instances()) {
            instance.archives.forEach(archive -> archive.shared.forEach(held -> visit(held, visitor)));
            // Also those that are removed, whose memory is not free until the map lets go of them.
            for (int i = 0; i < instance.entities().size(); i++) {
                forEachValue(instance.entities().get(i).api, visitor);
            }
        }
    }

    private Iterable<MapInstance> instances() {
        return world == null ? List.of() : Simulation.of(world).maps.all();
    }
}
