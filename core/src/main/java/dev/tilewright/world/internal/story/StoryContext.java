package dev.tilewright.world.internal.story;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.yarn.YarnHost;
import dev.tilewright.world.internal.yarn.YarnProject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The game as one story sees it. */
final class StoryContext implements YarnHost {
    final Simulation simulation;

    private final YarnProject project;
    private final Map<String, Integer> counts;
    private final Consumer<Dialogue> box;
    private final @Nullable Entity teller;

    StoryContext(
            Simulation simulation,
            YarnProject project,
            Map<String, Integer> counts,
            Consumer<Dialogue> box,
            @Nullable Entity teller) {
        this.simulation = simulation;
        this.project = project;
        this.counts = counts;
        this.box = box;
        this.teller = teller;
    }

    static boolean getsTicks(EntityState entity) {
        return entity.runs() && (entity.map.holdsSystems() || entity.simulation.active.contains(entity.map));
    }

    @Override
    public YarnProject project() {
        return project;
    }

    @Override
    public Map<String, @Nullable Object> variables() {
        return simulation.state();
    }

    @Override
    public Map<String, Integer> counts() {
        return counts;
    }

    @Override
    public double random() {
        return simulation.random().nextDouble();
    }

    @Override
    public @Nullable Object call(String function, List<Object> arguments) {
        Entity entity = find(function);
        if (entity == null) {
            throw new IllegalArgumentException(missing("function", function));
        }
        List<@Nullable Object> result = new ArrayList<>();
        simulation.guard.run(EntityState.of(entity), () -> result.add(entity.call(function, arguments.toArray())));
        if (result.isEmpty()) {
            throw new IllegalArgumentException("the function " + function + " of " + entity + " has failed");
        }
        return result.get(0);
    }

    void show(Dialogue dialogue) {
        box.accept(dialogue);
    }

    /** Who has the method: the teller or else a system, or for {@code gate.open} the entity of that name. */
    @Nullable
    Entity find(String name) {
        String method = name.substring(name.lastIndexOf('.') + 1);
        return candidates(name).stream()
                .filter(entity -> entity.responds(method))
                .findFirst()
                .orElse(null);
    }

    String missing(String what, String name) {
        List<String> known = new ArrayList<>();
        String prefix = name.substring(0, name.lastIndexOf('.') + 1);
        for (Entity entity : candidates(name)) {
            Behavior behavior = EntityState.of(entity).behavior;
            if (behavior != null) {
                behavior.methods().forEach(method -> known.add(prefix + method));
            }
        }
        return "there is no " + what + " " + Wording.quote(name) + ": "
                + (prefix.isEmpty()
                        ? "it must be a method of " + (teller == null ? "" : teller + " or of ") + "a system"
                        : "no entity of that name on this map has that method")
                + Wording.didYouMean(name, known);
    }

    void report(Location location, String message) {
        simulation.problems.reportRecurring(Problem.error("story-error", location, message));
    }

    private List<Entity> candidates(String name) {
        List<Entity> all = new ArrayList<>();
        int dot = name.lastIndexOf('.');
        Entity first = dot < 0 ? teller : simulation.world.find(name.substring(0, dot));
        if (first != null) {
            all.add(first);
        }
        MapInstance systems = dot < 0 ? simulation.systems.map() : null;
        if (systems != null) {
            systems.entities().states().forEach(system -> all.add(system.api));
        }
        return all;
    }
}
