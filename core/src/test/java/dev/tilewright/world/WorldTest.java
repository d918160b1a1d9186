package dev.tilewright.world;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorldTest {
    @TempDir
    Path folder;

    private final List<String> calls = new ArrayList<>();

    /** Notes its callbacks, and does in its update what the test tells it to. */
    final class Actor extends Entity {
        Runnable act = () -> {};

        @Override
        protected void init() {
            calls.add("init " + name() + " of " + world().all().size());
        }

        @Override
        protected void update(double dt) {
            calls.add(name());
            act.run();
        }

        @Override
        protected void paused() {
            calls.add("paused " + name());
        }
    }

    private Game start() {
        return new TestGame(folder)
                .objects("<object id='9' name='a' type='actor'/><object id='2' name='b' type='actor'/>")
                .setup()
                .types(types -> types.register("actor", () -> new Actor()))
                .start();
    }

    private static Actor actor(Game game, String name) {
        return game.world().find(name, Actor.class);
    }

    @Test
    void allExistBeforeAnyInitAndUpdateInTheOrderOfTheMap() {
        assertThat(run(start(), 1).world().tick()).isEqualTo(1);
        assertThat(calls).containsExactly("init a of 2", "init b of 2", "a", "b");
    }

    @Test
    void aSpawnRunsInitAtOnceAndUpdatesFromTheNextTick() {
        Game game = start();
        actor(game, "a").act = () -> {
            if (game.world().tick() == 1) {
                game.world().spawn("actor", Map.of("name", "c"));
            }
        };
        calls.clear();
        run(game, 2);
        assertThat(calls).containsExactly("a", "init c of 3", "b", "a", "b", "c");
        assertThat(actor(game, "c").id()).isNegative();
    }

    @Test
    void anEntityRemovedDuringATickGetsNoMoreCalls() {
        Game game = start();
        Actor b = actor(game, "b");
        actor(game, "a").act = b::remove;
        calls.clear();
        run(game, 2);
        assertThat(calls).containsExactly("a", "a");
        assertThat(b.removed()).isTrue();
        assertThat(game.world().find("b")).isNull();
    }

    @Test
    void aFaultStopsItsEntityAloneAndIsReportedOnce() {
        Game game = start();
        actor(game, "a").act = () -> {
            throw new ArithmeticException("no sum");
        };
        calls.clear();
        run(game, 3);
        assertThat(calls).containsExactly("a", "b", "b", "b");
        assertThat(problems(game)).singleElement().asString().contains("actor 9 \"a\"", "no sum", "[java-error]");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1e300})
    void aPositionMustBeARealPlace(double x) {
        Actor actor = actor(start(), "a");
        assertThatThrownBy(() -> actor.setX(x)).isInstanceOf(IllegalArgumentException.class);
        assertThat(actor.x()).isZero();
    }

    @Test
    void aPauseCountsTicksButNoTime() {
        Game game = start();
        game.world().setPaused(true);
        calls.clear();
        run(game, 1);
        assertThat(calls).containsExactly("paused a", "paused b");
        assertThat(game.world().tick()).isEqualTo(1);
        assertThat(game.world().time()).isZero();
    }

    @Test
    void aChainOfSpawnsThatNeverEndsIsOneProblem() {
        class Breeder extends Entity {
            @Override
            protected void init() {
                world().spawn("breeder");
            }
        }
        Game game = start();
        game.registry().register("breeder", () -> new Breeder());
        game.world().spawn("breeder");
        assertThat(problems(game)).singleElement().asString().contains("does the chain ever end?");
    }

    @Test
    void objectsThatShareAnIdBecomeEntitiesThatDoNot() {
        Game game = new TestGame(folder)
                .objects("<object id='4' name='first'/><object id='4' name='second'/>")
                .start();
        assertThat(game.world().find("first").id()).isEqualTo(4);
        assertThat(game.world().find("second").id()).isNegative();
    }

    @Test
    void theSeedAloneDecidesTheRandomNumbers() {
        TestGame files = new TestGame(folder);
        long drawn = files.setup().seed(5).start().world().random().nextLong();
        assertThat(files.setup().seed(5).start().world().random().nextLong()).isEqualTo(drawn);
        assertThat(files.setup().seed(6).start().world().random().nextLong()).isNotEqualTo(drawn);
    }
}
