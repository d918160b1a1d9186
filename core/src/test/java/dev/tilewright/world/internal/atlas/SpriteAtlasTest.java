package dev.tilewright.world.internal.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestAseprite;
import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.internal.reload.HotReloader;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.view.Sprite;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What atlases mean to the simulation, with no window. A tick is 50 ms here. */
class SpriteAtlasTest {
    TestGame files;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', tickRate = 20 }")
                .file("assets/hero.aseprite", hero(100))
                .objects("<object id='1' name='it' type='thing' x='100' y='100' width='16' height='16'/>");
        script("");
    }

    @Test
    void tagsPlayInTheirDirectionsWithEachFramesDuration() {
        Game game = files.start();
        Sprite sprite = sprite(game);
        assertThat(frames(game, "walk", 9)).containsExactly(0, 1, 1, 2, 0, 1, 1, 2, 0);
        assertThat(frames(game, "back", 5)).containsExactly(2, 1, 1, 0, 2);
        assertThat(frames(game, "bob", 8)).containsExactly(0, 1, 1, 2, 1, 1, 0, 1);
        assertThat(frames(game, "default", 6)).containsExactly(0, 1, 1, 2, 3, 0);
        assertThat(sprite.playOnce("twice")).isEqualTo(0.2);
        assertThat(sprite.playOnce("bob")).isEqualTo(0.35);
        TestGame.run(game, 7);
        assertThat(sprite.finished()).isTrue();
    }

    @Test
    void framesAreGroupedByIndexOrByTheNumberInTheirNames() {
        files.file("assets/old.atlas", """

                        page.png
                        size: 64, 64
                        filter: Nearest, Nearest
                        run
                          rotate: false
                          xy: 0, 0
                          size: 8, 8
                          orig: 8, 8
                          offset: 0, 0
                          index: 10
                        run
                          xy: 8, 0
                          size: 8, 8
                          index: 2
                        """.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
                .file("assets/hash.json", """
                        {"frames": {"run/10.png": %1$s, "run/9.png": %1$s, "sit.png": %1$s},
                         "animations": {"rest": ["sit.png", "run/9.png"]}, "meta": {"image": "page.png"}}""".formatted("{\"frame\": {\"x\": 0, \"y\": 0, \"w\": 8, \"h\": 8}}"))
                .file("assets/array.json", """
                        {"frames": [{"filename": "a 0.ase", %1$s, "duration": 50}, {"filename": "a 1.ase", %1$s, "duration": 150}],
                         "meta": {"frameTags": [{"name": "run", "from": 0, "to": 1, "direction": "reverse"}]}}""".formatted("\"frame\": {\"x\": 0, \"y\": 0, \"w\": 8, \"h\": 8}"));
        Game game = files.start();
        for (String atlas : List.of("old.atlas", "hash.json")) {
            sprite(game).image("assets/hero.aseprite");
            sprite(game).atlas("assets/" + atlas);
            assertThat(frames(game, "run", 5)).containsExactly(1, 1, 0, 0, 1);
        }
        assertThat(frames(game, "sit", 2)).containsExactly(2, 2);
        assertThat(frames(game, "rest", 3)).containsExactly(2, 2, 1);
        sprite(game).animation("run", 20);
        assertThat(frames(game, "run", 3)).containsExactly(1, 0, 1);
        Game other = files.start();
        sprite(other).atlas("assets/array.json");
        assertThat(frames(other, "run", 5)).containsExactly(1, 1, 1, 0, 1);
    }

    @Test
    void scriptsHearOfEachStepOnceAlsoAfterASaveAndASnapshot() {
        script("""
                self.sprite:onFrame("heard")
                self.sprite:onFrame("walk", 2, function() self.heardSoFar = self.heardSoFar .. "!" end)
                self.sprite:part("hat", "assets/hero.aseprite", { slice = "hand" })
                self.sprite:play("walk")""");
        Game game = TestGame.run(files.start(), 3);
        assertThat(game.saves().saveNow("frames", "")).isTrue();
        Snapshot before = game.snapshot();
        Game loaded = files.setup().load(game.saves().file("frames"));
        String whole = " walk0 walk1 walk2! walk0 walk1 walk2! walk0";
        assertThat(heard(TestGame.run(game, 5))).isEqualTo(whole);
        assertThat(heard(TestGame.run(loaded, 5))).isEqualTo(whole);
        assertThat(sprite(loaded).animator().parts())
                .isEqualTo(sprite(game).animator().parts());
        sprite(game).image("assets/hero.aseprite");
        game.restore(before);
        assertThat(heard(TestGame.run(game, 5))).isEqualTo(whole);
        assertThat(TestGame.problems(loaded)).isEmpty();
    }

    @Test
    void aFastAnimationSkipsNoStepAndOneThatIsPlayedOnceEnds() {
        script("""
                self.sprite:animation("quick", { 3, 2, 1, 0 }, 60)
                self.sprite:onFrame("heard")
                self.sprite:playOnce("quick")""");
        assertThat(heard(TestGame.run(files.start(), 9))).isEqualTo(" quick0 quick1 quick2 quick3");
    }

    @Test
    void aSliceFollowsTheFrameAndTheFlip() {
        Sprite sprite = sprite(files.start());
        assertThat(sprite.slice("hand")).isEqualTo(new Box(98, 90, 4, 6));
        sprite.flipX = true;
        assertThat(sprite.slice("hand")).isEqualTo(new Box(114, 90, 4, 6));
        sprite.setFrame(3);
        assertThat(sprite.slice("hand")).isNull();
        assertThatThrownBy(() -> sprite.slice("hnad")).hasMessageContaining("did you mean \"hand\"");
    }

    @Test
    void anEditedFileIsPlayedAtOnceAndABrokenOneLeavesTheLastGood() {
        Play play = new Play(files.start());
        HotReloader editing = new HotReloader(play);
        Set<Path> edited = Set.of(files.folder.resolve("assets/hero.aseprite"));
        files.file("assets/hero.aseprite", hero(300));
        editing.apply(edited);
        assertThat(sprite(play.game()).playOnce("walk")).isEqualTo(0.4);
        files.file("assets/hero.aseprite", "half saved");
        editing.apply(edited);
        assertThat(sprite(play.game()).playOnce("back")).isEqualTo(0.4);
        assertThat(TestGame.problems(play.game())).singleElement().asString().contains("hero.aseprite", "bad-atlas");
    }

    @Test
    void mistakesNameTheFileAndTheLine() {
        files.file("assets/a.atlas", "page.png\nsize:8,8\nrun\nbounds:0,0,eight,8\n")
                .file("assets/b.json", "{\"frames\": {\n\"run\": {\"rotated\": true}}}")
                .file("assets/c.json", "{\"frames\": \n[,");
        Sprite sprite = sprite(files.start());
        assertThatThrownBy(() -> sprite.atlas("assets/a.atlas")).hasMessageContaining("a.atlas:4: bounds must be 4");
        assertThatThrownBy(() -> sprite.atlas("assets/b.json"))
                .hasMessageContaining("b.json:2: this needs a \"frame\"");
        assertThatThrownBy(() -> sprite.atlas("assets/c.json")).hasMessageContaining("c.json:2");
        assertThatThrownBy(() -> sprite.atlas("assets/d.atlas")).hasMessageContaining("no atlas");
        assertThatThrownBy(() -> sprite.atlas("assets/hero.aseprite", "bdoy")).hasMessageContaining("\"body\"");
        assertThatThrownBy(() -> sprite.play("wlak")).hasMessageContaining("did you mean \"walk\"");
        assertThatThrownBy(() -> sprite.setFrame(4)).hasMessageContaining("which has 4");
        assertThatThrownBy(() -> sprite.onFrame("walk", 3, "heard")).hasMessageContaining("from 0 to 2");
    }

    private void script(String init) {
        files.script("thing", """
                local T = entity {}
                function T:init()
                  self.heardSoFar = ""
                  self.sprite:atlas("assets/hero.aseprite")
                  %s
                end
                function T:heard(animation, step) self.heardSoFar = self.heardSoFar .. " " .. animation .. step end
                return T""".formatted(init));
    }

    private static byte[] hero(int secondFrame) {
        return new TestAseprite(24, 32)
                .frame(50)
                .layer("body")
                .tag("walk", 0, 2, 0, 0)
                .tag("back", 0, 2, 1, 0)
                .tag("bob", 0, 2, 2, 0)
                .tag("twice", 2, 3, 0, 2)
                .slice("hand", 0, 2, 6, 4, 6, 0, 0, 3, 0, 0, 0, 0, 0, 0)
                .frame(secondFrame)
                .frame(50)
                .frame(50)
                .bytes();
    }

    private static Object heard(Game game) {
        return game.world().find("it").get("heardSoFar");
    }

    private static Sprite sprite(Game game) {
        return game.world().find("it").sprite();
    }

    private static List<Integer> frames(Game game, String animation, int ticks) {
        List<Integer> frames = new ArrayList<>();
        sprite(game).play(animation);
        for (int i = 0; i < ticks; i++) {
            frames.add(sprite(game).frame());
            game.tick();
        }
        return frames;
    }
}
