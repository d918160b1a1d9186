package dev.tilewright.world.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.InputScript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTest {
    private final Problems problems = new Problems();
    private final Bindings usual = bindings(Map.of());

    @TempDir
    Path folder;

    @Test
    void scriptsSeeEachEdgeOnceAndEvenTheShortestPress() {
        assertThat(watch("right", "2 +right\n4 -right\n6 +right\n6 -right\n9 +right\n10 -right\n10 +right", 10))
                .containsExactly(
                        "2 down pressed",
                        "3 down",
                        "4 released",
                        "6 down pressed",
                        "7 released",
                        "9 down pressed",
                        "10 down pressed released");
    }

    @Test
    void anInputFileMayBeUnsortedAndCommented() {
        assertThat(watch("left", "# a walk\r\n\r\n  3\t-left # stop\r\n0 +left\r\n", 4))
                .containsExactly("1 down pressed", "2 down", "3 released");
    }

    @Test
    void axesPlayersAndThePointerArrive() {
        TestGame files = hero("""
                print(input:axis("left", "right"), input:down("left"), input:player(2):down("up"), input:down("up"))
                print(input.screenX, input.screenY, input.pointerX, input.pointerY, input:label("action"))""");
        Game game = files.start();
        game.controls().set("left", 0.25);
        game.controls().press("2:up");
        game.controls().point(330, 170);
        game.tick();
        // The map of 320 by 240 lies in the middle of the view of 640 by 360.
        assertThat(files.printed).containsExactly("-0.25\tfalse\ttrue\tfalse", "330\t170\t170\t110\tSpace");
    }

    @Test
    void aMisspeltActionOrKeyIsNamedWithItsLine() {
        TestGame files = hero("input:down('jmup')")
                .file("scripts/game.lua", "return {\n input = {\n  jump = { 'Space', 'pad:aa' },\n  dash = 'x' } }");
        Game game = TestGame.run(files.start(), 3);
        assertThat(game.input().bindings().buttons("jump")).containsExactly(new Button("space", 1));
        assertThat(game.input().bindings().buttons("dash")).containsExactly(new Button("x", 1));
        assertThat(TestGame.problems(game))
                .containsExactly(
                        "scripts/game.lua:3: error: the action \"jump\": there is no key or button \"pad:aa\"; did you mean \"pad:a\"? [bad-setting]",
                        "scripts/entities/hero.lua:3: warning: no button works the action \"jmup\"; did you mean \"jump\"? [unknown-action]");
    }

    @Test
    void aLineThatIsNoEventIsRefused() {
        for (String line : List.of(
                "+right",
                "3",
                "3 right",
                "x +right",
                "-1 +up",
                "3 +",
                "3 up=2",
                "3 up=NaN",
                "3 +up +down",
                "3 pointer 1 x",
                "9".repeat(30) + " +up")) {
            assertThatThrownBy(() -> script("1 +up\n" + line))
                    .hasMessageStartingWith("walk.input:2: error: ")
                    .hasMessageEndingWith("[bad-input]");
        }
    }

    @Test
    void joiningAFileAtAnyTickGivesTheSameFramesAsPlayingItFromTheStart() {
        Random random = new Random(5);
        for (int round = 0; round < 30; round++) {
            StringBuilder text = new StringBuilder();
            for (int event = 0; event < 25; event++) {
                List<String> kinds = List.of("+up", "-up", "+2:left", "-2:left", "up=0.2", "pointer " + event + " 3");
                text.append(random.nextInt(20))
                        .append(' ')
                        .append(kinds.get(random.nextInt(kinds.size())))
                        .append('\n');
            }
            List<InputFrame> whole = frames(script(text.toString()), 1);
            for (int first = 2; first < 24; first++) {
                assertThat(frames(script(text.toString()), first)).isEqualTo(whole.subList(first - 1, whole.size()));
            }
        }
    }

    @Test
    void anyFrameSurvivesItsOneLine() {
        Random random = new Random(1);
        List<String> names = List.of("up", "2:up", "-odd", "a b=c", "+@!?>%", "sprung ö😀", "line\nbreak");
        Controls controls = new Controls();
        for (int i = 0; i < 300; i++) {
            String name = names.get(random.nextInt(names.size()));
            switch (random.nextInt(6)) {
                case 0 -> controls.tap(name);
                case 1 -> controls.set(name, random.nextDouble());
                case 2 -> controls.point(random.nextGaussian() * 1e9, -random.nextDouble());
                case 3 -> controls.command(random.nextBoolean() ? name : "");
                case 4 -> controls.choose(random.nextInt(4));
                default -> controls.pause(random.nextBoolean());
            }
            InputFrame frame = controls.take();
            assertThat(frame.encode()).matches("[ -~]*");
            assertThat(InputFrame.decode(frame.encode())).isEqualTo(frame);
        }
        for (String damaged : List.of("@1", "up=7", "?x", "+%z", "@NaN,0")) {
            assertThatIllegalArgumentException().isThrownBy(() -> InputFrame.decode(damaged));
        }
    }

    @Test
    void aFrameThatHasNotChangedIsNotMadeAgain() {
        Controls controls = new Controls();
        controls.press("up");
        controls.take();
        assertThat(controls.take()).isSameAs(controls.take());
    }

    @Test
    void rebindingTakesTheKeyFromItsOwnerOrSwaps() {
        Bindings game = bindings(Map.of("jump", List.of("space", "pad:a"), "fire", List.of("x")));
        assertThat(game.rebinding("fire", new Button("w", 1), game))
                .hasToString("{up=[up, pad:up, pad:stick-up], fire=[w]}");
        Bindings swapped = game.with(game.rebinding("jump", new Button("x", 1), game));
        assertThat(swapped.buttons("jump")).hasToString("[x, pad:a]");
        assertThat(swapped.buttons("fire")).hasToString("[space]");
        assertThat(game.rebinding("jump", new Button("e", 1), game)).containsOnlyKeys("jump");
    }

    private List<String> watch(String action, String events, int ticks) {
        TestGame files = hero("""
                local seen = ""
                for _, how in ipairs { "down", "pressed", "released" } do
                  if input[how](input, "%s") then seen = seen .. " " .. how end
                end
                if seen ~= "" then print(world.tick .. seen) end""".formatted(action));
        Play play = new Play(files.start());
        play.feed(script(events));
        play.run(ticks);
        return files.printed;
    }

    private TestGame hero(String update) {
        return new TestGame(folder)
                .objects("<object id=\"1\" type=\"hero\" x=\"0\" y=\"0\"/>\n")
                .script("hero", "local Hero = entity {}\nfunction Hero:update()\n" + update + "\nend\nreturn Hero");
    }

    @Test
    void aLineCanHoldAnActionForSoManyTicks() {
        assertThat(frames(script("3 +right for 6\n9 +right for 1"), 1))
                .isEqualTo(frames(script("3 +right\n9 -right\n9 +right\n10 -right"), 1));
    }

    private InputScript script(String text) {
        return new InputScript(text, "walk.input", usual, problems);
    }

    private Bindings bindings(Map<String, ?> setting) {
        return Bindings.of(setting, 1, Location::of, problems);
    }

    private static List<InputFrame> frames(InputScript script, int first) {
        List<InputFrame> frames = new ArrayList<>();
        for (int tick = first; tick < 25; tick++) {
            frames.add(script.frameAt(tick));
        }
        return frames;
    }
}
