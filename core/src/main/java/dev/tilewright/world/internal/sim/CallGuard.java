package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.JavaSources;
import org.jspecify.annotations.Nullable;

/** Every call into an entity passes through here, so that whatever goes wrong stops that entity and nothing else. */
public final class CallGuard {
    /** The entity whose callback is the innermost. */
    private @Nullable EntityState current;

    private final Simulation simulation;
    private final Problems problems;
    private int depth;

    /** The type that has caused a chain too deep. It causes nothing more until the chain has come undone. */
    private @Nullable TypeDefinition runaway;

    /** Null unless somebody is measuring. */
    private @Nullable TypeProfiler profiler;

    CallGuard(Simulation simulation) {
        this.simulation = simulation;
        problems = simulation.problems;
    }

    /** The entity that is being run, if one is. */
    public @Nullable Entity current() {
        return current == null ? null : current.api;
    }

    @Nullable
    EntityState running() {
        return current;
    }

    /** Measures from now on, or with null no longer. Call it between ticks. */
    public void measure(@Nullable TypeProfiler with) {
        profiler = with;
    }

    /** Makes a callback, if the entity has it and still runs. */
    public void run(EntityState entity, Hook hook, @Nullable Object argument) {
        Behavior behavior = entity.behavior;
        if (behavior == null || !entity.runs() || !behavior.handles(hook)) {
            return;
        }
        EntityState cause = descend(entity);
        try {
            behavior.run(hook, argument);
            if (hook == Hook.INIT) {
                // A script may have given this one entity callbacks that its type lacks.
                entity.map.members.enlist(entity);
            }
        } catch (Throwable fault) {
            stop(entity, fault);
        } finally {
            if (hook == Hook.INIT) {
                entity.awaitsInit = entity.stopped;
            }
            ascend(cause);
        }
    }

    /** Does some work on behalf of an entity, if it still runs. */
    public void run(EntityState entity, Runnable work) {
        if (!entity.runs()) {
            return;
        }
        EntityState cause = descend(entity);
        try {
            work.run();
        } catch (Throwable fault) {
            stop(entity, fault);
        } finally {
            ascend(cause);
        }
    }

    /** Ticks a list of entities. Those that join it meanwhile are behind its present end, and wait for the next tick. */
    void tickAll(EntityList entities) {
        double dt = simulation.dt * simulation.clock.pace();
        if (profiler != null) {
            tickAll(entities, dt, profiler);
        } else {
            for (int i = 0, count = entities.size(); i < count; i++) {
                EntityState entity = entities.get(i);
                if (entity.runs()) {
                    tick(entity, dt);
                }
            }
        }
        current = null;
    }

    /** A loop of its own, so that the usual one pays nothing for it. */
    private void tickAll(EntityList entities, double dt, TypeProfiler measuring) {
        for (int i = 0, count = entities.size(); i < count; i++) {
            EntityState entity = entities.get(i);
            if (entity.runs()) {
                measuring.enter(entity);
                tick(entity, dt);
                measuring.leave();
            }
        }
    }

    /** One tick of an entity: what is due on its scheduler, then its update, then its velocity. */
    private void tick(EntityState entity, double ofWorld) {
        double dt = entity.clock == null ? ofWorld : ofWorld * entity.clock.scale();
        current = entity;
        if (entity.scheduler != null) {
            try {
                entity.scheduler.tick();
            } catch (Throwable fault) {
                stop(entity, fault);
            }
        }
        try {
            Behavior behavior = entity.behavior;
            if (behavior != null && entity.runs()) {
                behavior.update(dt);
            }
            if (entity.driven && entity.body != null && entity.runs()) {
                entity.body.tick(dt);
            }
        } catch (Throwable fault) {
            stop(entity, fault);
        }
    }

    /** Reports the fault once. Unless it can do without the code at fault, the entity stays where it is and gets no more calls. */
    public void stop(EntityState entity, Throwable fault) {
        Location type = entity.definition != null ? entity.definition.owner() : entity.location();
        if (entity.runs() && entity.behavior != null && entity.behavior.recovers(fault)) {
            Problem problem = problemOf(fault, type);
            String outcome = " (the type goes on without the mod's override)";
            report(entity.toString(), type, new ProblemException(problem.withMessage(problem.message() + outcome)));
        } else {
            entity.stopped = true;
            report(entity.toString(), type, fault);
        }
    }

    /** Reports a fault that stops no entity. */
    public void report(String subject, Location otherwise, Throwable fault) {
        Problem problem = problemOf(fault, otherwise);
        boolean named = problem.message().startsWith(subject + " ");
        problems.reportRecurring(named ? problem : problem.withMessage(subject + ": " + problem.message()));
    }

    /** What was thrown as a problem: at the line of the game's own code that threw it, or else at the given place. */
    public static Problem problemOf(Throwable fault, Location otherwise) {
        return fault instanceof ProblemException known
                ? known.problem()
                : Problem.error("java-error", JavaSources.of(fault, otherwise), JavaSources.describe(fault))
                        .withCause(fault);
    }

    /** The caller is the one to blame here, so this is thrown to it. Returns the entity that was being run. */
    private @Nullable EntityState descend(EntityState entity) {
        EntityState cause = current;
        TypeDefinition type = cause == null ? null : cause.definition;
        int deepest = simulation.costs.share(simulation.limits.nesting());
        if (depth >= deepest || (type != null && type == runaway)) {
            runaway = type;
            throw new LimitException("spawns, events and tasks have caused each other " + deepest
                    + " deep; does the chain ever end? (limits.nesting allows more, and a timer begins a chain anew)");
        }
        current = entity;
        depth++;
        if (profiler != null) {
            profiler.enter(entity);
        }
        return cause;
    }

    private void ascend(@Nullable EntityState cause) {
        current = cause;
        if (--depth == 0) {
            runaway = null;
        }
        if (profiler != null) {
            profiler.leave();
        }
    }
}
