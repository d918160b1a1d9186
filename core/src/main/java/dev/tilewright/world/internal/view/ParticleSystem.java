package dev.tilewright.world.internal.view;

import dev.tilewright.world.internal.sim.CostMeter;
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

    public ParticleSystem(Simulation simulation) {
        this.simulation = simulation;
    }

    /** A number that makes the next burst differ from the last. */
    public long nextSeed() {
        return made++;
    }

    /** The bursts from the oldest on. Some may have ended. */
    public List<Burst> bursts() {
        return bursts;
    }

    public void clear() {
        bursts.clear();
        population = 0;
    }

    public void add(Burst burst) {
        if (burst.count() == 0 || simulation.repeating) {
            return;
        }
        double side = Math.max(burst.size(), burst.endSize());
        double area = Math.min(1, side / simulation.camera.width()) * Math.min(1, side / simulation.camera.height());
        simulation.costs.work((long) (burst.count() * (1 + area * CostMeter.FULL_VIEW)));
        bursts.add(burst);
        population += burst.count();
        // Tidying takes a walk through all, which pays only now and then.
        if (population > MOST || bursts.size() >= tidyAt) {
            tidy();
        }
    }

    private void tidy() {
        simulation.costs.work(4L * bursts.size());
        bursts.removeIf(burst -> burst.start() + burst.life() < simulation.time() - simulation.dt);
        population = bursts.stream().mapToInt(Burst::count).sum();
        int oldest = 0;
        while (population > MOST * 3 / 4 && oldest < bursts.size() - 1) {
            population -= bursts.get(oldest++).count();
        }
        bursts.subList(0, oldest).clear();
        tidyAt = 2 * bursts.size() + 16;
    }
}
