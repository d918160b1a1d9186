package dev.tilewright.script.costs;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Plays cases in the copy of the engine that {@link WorkCounter} loads. */
public final class CostProbe {
    /** The least of several tries leaves out what is done only once, such as loading a class. */
    private static final int TRIES = 3;

    private CostProbe() {}

    /** A service that charges nothing, by which the test tests itself. */
    public static final class Unpaid {
        @Exposed
        public int work(int rounds) {
            int sum = 0;
            for (int i = 0; i < rounds; i++) {
                sum += i;
            }
            return sum;
        }
    }

    /** The work and the charge of each case, with those of the tick after it and less those of an idle tick. */
    public static List<long[]> measure(Path folder, int n, List<String> cases) {
        Game game = TestGame.run(CostCases.game(folder, n, cases).start(), 2);
        game.services().provide(Unpaid.class, new Unpaid());
        Entity probe = game.world().find("probe");
        long[] idle = least(game, probe, "idle");
        List<long[]> costs = new ArrayList<>();
        for (int i = 1; i <= cases.size(); i++) {
            probe.call("choose", i);
            game.tick();
            long[] busy = least(game, probe, "try");
            costs.add(new long[] {busy[0] - idle[0], busy[1] - idle[1]});
        }
        if (!game.problems().all().isEmpty()) {
            throw new AssertionError(TestGame.problems(game).toString());
        }
        return costs;
    }

    private static long[] least(Game game, Entity probe, String method) {
        long[] least = {Long.MAX_VALUE, 0};
        for (int i = 0; i < TRIES; i++) {
            long charge = game.scripts().budgets().spent();
            long work = WorkCounter.work();
            probe.call(method);
            game.tick();
            work = WorkCounter.work() - work;
            if (work < least[0]) {
                least = new long[] {work, game.scripts().budgets().spent() - charge};
            }
        }
        return least;
    }
}
