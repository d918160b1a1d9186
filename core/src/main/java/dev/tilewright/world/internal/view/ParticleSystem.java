package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.List;

/** The particles of one map. */
public final class ParticleSystem {
    /** Past this many, the oldest bursts make room. */
    public static final int MOST = 20_000;

    private final Simulation simulation;
    private final List<Burst> bursts = new ArrayList<>();
    private int population;
    private long made;
    private int tidyAt;
    private int visit;

    public ParticleSystem(Simulation simulation) {
        this.simulation = simulation;
    }

    /** The bursts from the oldest on. Some may have ended. */
    public List<Burst> bursts() {
        return bursts;
    }

    /** A number that changes when the map is entered anew, by which emitters know to fill the air again. */
    public int visit() {
        return visit;
    }

    /** Starts afresh, for a map that is entered or left. */
    public void clear() {
        removeAll();
        visit++;
    }

    public void removeAll() {
        bursts.clear();
        population = 0;
    }

    /** Adds particles that have set out from a point of its map over the last so many seconds. */
    public void add(MapInstance map, double x, double y, double span, int count, ParticleStyle style) {
        if (count == 0 || simulation.repeating) {
            return;
        }
        MapGeometry geometry = map.tileMap().geometry();
        bursts.add(new Burst(
                geometry.screenX(x, y),
                geometry.screenY(x, y),
                simulation.time(),
                span,
                made++,
                count,
                style,
                ParticleStyle.tileOn(map, style.tile())));
        population += count;
        // Tidying takes a walk through all, which pays only now and then.
        if (population > MOST || bursts.size() >= tidyAt) {
            tidy();
        }
    }

    private void tidy() {
        bursts.removeIf(burst -> burst.start() + burst.style().life() < simulation.time() - simulation.dt);
        population = bursts.stream().mapToInt(Burst::count).sum();
        int oldest = 0;
        while (population > MOST * 3 / 4 && oldest < bursts.size() - 1) {
            population -= bursts.get(oldest++).count();
        }
        bursts.subList(0, oldest).clear();
        tidyAt = 2 * bursts.size() + 16;
    }
}
