package dev.tilewright.game.internal.reload;

import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Settings;
import dev.tilewright.game.internal.compile.GameClasses;
import dev.tilewright.game.internal.console.Literals;
import dev.tilewright.game.internal.mods.Mod;
import dev.tilewright.game.internal.save.read.SaveLoader;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.reload.WorldReloader;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.property.Declaration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries a play over to a game that is built afresh, as a save and a load would. Java classes, settings and the list
 * of mods cannot be changed in any other way. The old game goes on for as long as the new one would lack something.
 */
final class FullReload {
    private final Play play;

    /** What the compiler has to say. It takes too long to hold up the game for, and leaves its classes in their cache. */
    private @Nullable CompletableFuture<Problems> compiling;

    private boolean owed;

    FullReload(Play play) {
        this.play = play;
    }

    /** Whether an earlier try has failed, so that any edit may be the one that it waits for. */
    boolean isOwed() {
        return owed;
    }

    boolean isCompiling() {
        return compiling != null;
    }

    void begin() {
        GameClasses classes = play.game().classes();
        Supplier<Problems> compile = () -> {
            Problems found = new Problems();
            classes.compileAhead(found);
            return found;
        };
        owed = true;
        compiling = compiling == null
                ? CompletableFuture.supplyAsync(compile)
                : compiling.thenApplyAsync(outdated -> compile.get());
    }

    /** Goes on with what has begun, if the compiler has finished. Returns whether there is a new game. */
    boolean finish() {
        if (compiling == null || !compiling.isDone()) {
            return false;
        }
        Problems ofCompiler = compiling.join();
        compiling = null;
        Problems problems = play.game().problems();
        problems.renew(FullReload::isOfFoundation, () -> {
            ofCompiler.all().forEach(problems::report);
            try {
                if (!ofCompiler.hasErrors()) {
                    carryOver(play.game());
                }
            } catch (RuntimeException | LinkageError fault) {
                problems.report(CallGuard.problemOf(fault, Location.of(Settings.FILE)));
            }
        });
        return !owed;
    }

    private void carryOver(Game old) {
        // Settings with a mistake would otherwise give way to the defaults.
        old.scripts().newOwner("", old.files()).readOrThrow(Settings.FILE);
        old.saves().flushProfile();
        Game fresh = old.setup().problems(old.problems()).prepare(old.seed());
        if (lacksSomething(fresh, old)) {
            return;
        }
        play.announceEdit();
        new WorldReloader(Simulation.of(old.world())).resume();
        SaveLoader.load(seed -> fresh, SaveWriter.save(old, ""), Settings.FILE);
        takeNewDefaults(old, fresh);
        new WorldReloader(Simulation.of(fresh.world())).finish();
        fresh.ui().screens().rebuildAll();
        owed = false;
        play.replace(fresh);
    }

    /** A save keeps every field, but an edited default should arrive where play has left the old one. */
    private static void takeNewDefaults(Game old, Game fresh) {
        Map<List<Object>, Entity> before = byPlace(old);
        byPlace(fresh).forEach((place, entity) -> {
            Entity was = before.get(place);
            TypeDefinition earlier = was == null ? null : EntityState.of(was).definition;
            TypeDefinition type = EntityState.of(entity).definition;
            if (was == null || earlier == null || type == null) {
                return;
            }
            for (Declaration property : type.properties()) {
                String name = property.name();
                String given = Literals.write(was.properties().get(name));
                boolean edited = earlier.properties().stream()
                        .anyMatch(other -> other.name().equals(name)
                                && Literals.write(other.defaultValue()).equals(given)
                                && !Literals.write(property.defaultValue()).equals(given));
                if (edited
                        && !isSetInTiled(entity, name)
                        && Literals.write(was.get(name)).equals(given)) {
                    Simulation.of(fresh.world())
                            .guard
                            .run(EntityState.of(entity), () -> entity.set(name, property.defaultValue()));
                }
            }
        });
    }

    private static boolean isSetInTiled(Entity entity, String name) {
        MapObject object = EntityState.of(entity).object;
        return object != null
                && object.properties()
                        .find(name)
                        .filter(found -> !found.fromClass())
                        .isPresent();
    }

    private static Map<List<Object>, Entity> byPlace(Game game) {
        Map<List<Object>, Entity> entities = new LinkedHashMap<>();
        for (MapInstance instance : Simulation.of(game.world()).maps.all()) {
            instance.members
                    .lively()
                    .present()
                    .forEach(entity -> entities.put(List.of(instance.path(), entity.id()), entity));
        }
        return entities;
    }

    private static boolean lacksSomething(Game fresh, Game old) {
        Set<String> mods = old.mods().versions().keySet();
        return old.registry().types().stream().anyMatch(type -> fresh.registry().isBroken(type.name()))
                || fresh.mods().all().stream()
                        .anyMatch(mod -> mod.state() == Mod.State.FAILED && mods.contains(mod.id()));
    }

    private static boolean isOfFoundation(Problem problem) {
        return problem.code().equals("compile-error")
                || FileChanges.FileKind.of(problem.location().file()) == FileChanges.FileKind.FOUNDATION;
    }
}
