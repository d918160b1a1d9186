package dev.tilewright.world.time;

import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulerTest {
    @TempDir
    Path folder;

    private Game game;
    private Bell bell;

    static final class Bell extends Entity {
        final List<String> rung = new ArrayList<>();

        @Exposed
        public void ring(String note) {
            rung.add(note + world().tick());
        }

        @Exposed
        public Steps toll() {
            return new Steps().then(() -> ring("a")).waitFor(0.1).repeat();
        }

        @Exposed
        public Steps peal() {
            return new Steps()
                    .then(() -> ring("a"))
                    .waitFor(0.1)
                    .then(() -> ring("b"))
                    .waitFor(() -> tween(Map.of("x", 10), 0.05))
                    .then(() -> ring("c"));
        }
    }

    @BeforeEach
    void start() {
        game = new TestGame(folder)
                .setup()
                .types(types -> types.register(Bell.class))
                .start();
        bell = game.world().spawn(Bell.class, Map.of());
    }

    @Test
    void timersStrikeOnTheTickThatTheirSecondsMake() {
        bell.after(0.1, "ring", "once");
        bell.every(0.25, "ring", "again");
        bell.after(0, "ring", "soon");
        bell.after(0.2, "ring", "never").cancel();
        run(game, 30);
        assertThat(bell.rung).containsExactly("soon1", "once6", "again15", "again30");
    }

    @Test
    void stepsThatRepeatStartAgainInTheNextTick() {
        bell.start("toll");
        run(game, 15);
        assertThat(bell.rung).containsExactly("a0", "a7", "a14");
    }

    @Test
    void aTaskRunsAtOnceAndWaitsForTimeAndActivities() {
        Activity task = bell.start("peal");
        run(game, 20);
        assertThat(bell.rung).containsExactly("a0", "b6", "c10");
        assertThat(task.done()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "linear",
                "inOutQuad",
                "inOutCubic",
                "inOutSine",
                "inOutExpo",
                "inOutBack",
                "inOutElastic",
                "inOutBounce"
            })
    void aSymmetricTweenPassesTheMiddleAndEndsExactly(String easing) {
        bell.tween(Map.of("x", 0.3), 1, easing);
        run(game, 30);
        assertThat(bell.x()).isCloseTo(0.15, within(1e-9));
        run(game, 30);
        assertThat(bell.x()).isEqualTo(0.3);
    }

    @Test
    void aNewerTweenTakesOverItsFields() {
        bell.tween(Map.of("x", 60, "y", 60), 1);
        bell.tween(Map.of("x", -5), 0.1);
        run(game, 60);
        assertThat(List.of(bell.x(), bell.y())).containsExactly(-5.0, 60.0);
    }

    @Test
    void eventsReachListenersAtOnce() {
        Activity listening = bell.on("noon", "ring");
        game.world().emit("noon", "loud");
        game.world().emit("dusk", "soft");
        listening.cancel();
        game.world().emit("noon", "late");
        assertThat(bell.rung).containsExactly("loud0");
    }

    @Test
    void allEndWithTheirEntity() {
        List<Activity> activities =
                List.of(bell.after(0, "ring", "a"), bell.tween(Map.of("x", 9), 1), bell.on("noon", "ring"));
        bell.remove();
        run(game, 5).world().emit("noon", "b");
        assertThat(bell.rung).isEmpty();
        assertThat(activities).allMatch(Activity::done);
    }

    @Test
    void mistakesAreToldAtTheCall() {
        assertThatThrownBy(() -> bell.after(1, "rign")).hasMessageContaining("did you mean \"ring\"?");
        assertThatThrownBy(() -> bell.after(-1, "ring")).hasMessageContaining("seconds must be 0 or more");
        assertThatThrownBy(() -> bell.tween(Map.of("x", 1), 1, "outBonce"))
                .hasMessageContaining("did you mean \"outBounce\"?");
        assertThatThrownBy(() -> bell.tween(Map.of("name", 1), 1)).hasMessageContaining("not a number field");
    }
}
