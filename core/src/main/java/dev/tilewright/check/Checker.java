package dev.tilewright.check;

import dev.tilewright.Internal;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.types.JavaSources;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Finds the problems of a game without playing it. Its files are loaded, but no callback of an entity runs. */
public final class Checker {
    private Checker() {}

    /** The problems of the game and its mods, by file and line. If the setup names a map, the other maps are left out. */
    public static List<Problem> check(GameSetup setup) {
        return check(setup, inspection -> {});
    }

    /** With one more pass, which needs more than this library has. */
    @Internal
    public static List<Problem> check(GameSetup setup, Check last) {
        Game game;
        try {
            game = setup.prepare();
        } catch (ProblemException refused) {
            return List.of(refused.problem());
        }
        Inspection inspection = new Inspection(game);
        for (Class<?> pass : game.classes().with(CheckPass.class)) {
            run(pass, inspection);
        }
        run(last.getClass(), () -> last, inspection);
        return game.problems().all().stream()
                .filter(problem -> !inspection.luaScripts().waives(problem))
                .sorted(Comparator.comparing(
                                (Problem problem) -> problem.location().file())
                        .thenComparingInt(problem -> problem.location().line()))
                .toList();
    }

    /** What the passes would be given, for a tool that reads a game as they do. */
    @Internal
    public static Inspection inspect(Game game) {
        return new Inspection(game);
    }

    private static void run(Class<?> pass, Inspection inspection) {
        if (!Check.class.isAssignableFrom(pass)) {
            inspection.problems().error("bad-type", JavaSources.of(pass), "a @CheckPass class must implement Check");
            return;
        }
        run(pass, () -> inspection.game().services().construct(pass.asSubclass(Check.class)), inspection);
    }

    private static void run(Class<?> pass, Supplier<Check> maker, Inspection inspection) {
        try {
            maker.get().run(inspection);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            inspection.problems().report(CallGuard.problemOf(e, JavaSources.of(pass)));
        }
    }
}
