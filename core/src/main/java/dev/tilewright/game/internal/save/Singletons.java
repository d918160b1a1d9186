package dev.tilewright.game.internal.save;

import dev.tilewright.game.Game;
import dev.tilewright.script.Scripts;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.MapRegistry;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.view.Particles;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The objects that a game has one of, such as its services. A save refers to them by name, and never makes one. */
public final class Singletons {
    private static final String WORLD_AT = "world at ";
    private static final String PARTICLES_AT = "particles at ";

    private final MapRegistry maps;
    private final Map<String, Object> byName = new TreeMap<>();
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
    private final Map<String, Object> stateful = new TreeMap<>();

    private boolean hasMaps;

    public Singletons(Game game) {
        maps = Simulation.of(game.world()).maps;
        new TreeMap<>(Simulation.of(game.world()).savedParts()).forEach(this::addService);
        addService("particles", game.world().particles());
        game.services().forEach((type, service) -> addService(Scripts.nameOf(type, service.getClass()), service));
        for (int player = 2; player <= Button.MOST_PLAYERS; player++) {
            add("input of player " + player, game.input().player(player));
        }
    }

    public @Nullable String nameOf(Object object) {
        if (object instanceof MapInstance
                || object instanceof Tiles
                || object instanceof World
                || object instanceof Particles) {
            addMaps();
        }
        return names.get(object);
    }

    public @Nullable Object find(String name) {
        // A view is only a path, so there is one even of a map that has been forgotten.
        if (name.startsWith(WORLD_AT)) {
            return maps.view(name.substring(WORLD_AT.length()));
        }
        if (name.startsWith(PARTICLES_AT)) {
            return maps.view(name.substring(PARTICLES_AT.length())).particles();
        }
        if (!byName.containsKey(name)) {
            addMaps();
        }
        return byName.get(name);
    }

    /** The services that have saved fields, by name. */
    public Map<String, Object> stateful() {
        return stateful;
    }

    /** There may be thousands, so they wait until one is asked for. */
    private void addMaps() {
        if (hasMaps) {
            return;
        }
        hasMaps = true;
        for (MapInstance instance : maps.all()) {
            add("tiles of " + instance.path(), instance.tiles());
            add("map " + instance.path(), instance);
        }
        maps.views().forEach((path, view) -> {
            add(WORLD_AT + path, view);
            add(PARTICLES_AT + path, view.particles());
        });
    }

    private void addService(String name, Object service) {
        if (!names.containsKey(service)) {
            String given = add(name, service);
            Object state = service instanceof World world ? Simulation.of(world) : service;
            if (!SavedClass.of(state.getClass()).marked().isEmpty()) {
                stateful.put(given, state);
            }
        }
    }

    private String add(String wanted, Object object) {
        String name = wanted;
        while (byName.putIfAbsent(name, object) != null) {
            name += "'";
        }
        names.put(object, name);
        return name;
    }
}
