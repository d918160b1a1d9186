package dev.tilewright.world.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestAseprite;
import dev.tilewright.TestGame;
import dev.tilewright.check.Checker;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Problem;
import dev.tilewright.world.internal.sim.Simulation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lights, shaders and views as scripts and saves have them, with no window. */
class LooksTest {
    @TempDir
    Path folder;

    @Test
    void theyAreSavedWithWhatScriptsHoldOfThem() {
        TestGame files = game("""
                local light, inset, second
                function E:init()
                  light = self.light
                  light.color = "#ff8000"
                  self:tween({ ["light.radius"] = 100 }, 1)
                  self.sprite.shader = "assets/s.glsl"
                  self.sprite:uniform("way", { 1, 2 })
                  self.sprite:palette { ["#ff0000"] = "#00ff00" }
                  self.sprite:flash("#ff0000", 2)
                  self.sprite.outline = "#0000ff"
                  world:ambientTo("#000000", 1)
                  world.camera.bloom = 1
                  second = world.camera:split({ self, self })[2]
                  inset = world.camera:inset(1, 2, 30, 40)
                end
                function E:update()
                  if world.tick == 60 then
                    light.strength = 2
                    inset:close()
                    print(self.light.radius, self.light.strength, self.light.color, world.ambient, self.sprite.outline)
                    print(second.left, second.target == self, world.camera:split({ self, self })[2] == second)
                  end
                end""");
        Game game = TestGame.run(files.start(), 30);
        game.save(folder.resolve("half.save"));
        Game loaded = files.setup().load(folder.resolve("half.save"));
        assertThat(Simulation.of(loaded.world()).screen.others()).hasSize(2);
        assertThat(TestGame.run(loaded, 30).hash())
                .isEqualTo(TestGame.run(game, 30).hash());
        assertThat(TestGame.problems(loaded)).isEmpty();
        assertThat(Simulation.of(loaded.world()).screen.others()).hasSize(1);
        assertThat(files.printed.subList(0, 2))
                .containsExactly("100\t2\t#ffff8000\t#ff000000\t#ff0000ff", "321\ttrue\ttrue");
    }

    @Test
    void aLightStartsFromThePropertiesInTiled() {
        TestGame files =
                game("function E:init() print(self.light.radius, world:find('lamp').light.radius, world:spawn('light').light.radius) end")
                        .objects("""
                        <object id='1' type='e'><properties><property name='Light_Radius' value='12'/></properties></object>
                        <object id='2' type='light' name='lamp'><properties><property name='radius' type='int' value='34'/></properties></object>""");
        files.start();
        assertThat(files.printed).containsExactly("12\t34\t96");
    }

    @Test
    void theFieldsOfALampAreThoseOfItsLightAlsoAfterALoad() {
        TestGame files = game("""
                function E:update()
                  local lamp, early = world:find("lamp"), world:find("early")
                  if world.tick == 1 then
                    early.radius = 50
                    early.light.strength = 2
                    lamp.light.radius = 10
                    print(lamp.radius)
                    lamp.radius, lamp.color = 96, "#ff0000"
                    lamp:tween({ flicker = 1 }, 0.1)
                  elseif world.tick == 20 then
                    print(lamp.light.radius, lamp.light.color, lamp.light.flicker, early.light.radius, early.strength)
                  end
                end""")
                .objects(
                        "<object id='1' type='e'/><object id='2' type='light' name='lamp'/><object id='3' type='light' name='early'/>");
        Game game = TestGame.run(files.start(), 3);
        game.save(folder.resolve("half.save"));
        assertThat(TestGame.run(files.setup().load(folder.resolve("half.save")), 20)
                        .hash())
                .isEqualTo(TestGame.run(game, 20).hash());
        assertThat(files.printed).containsExactly("10", "96\t#ffff0000\t1\t50\t2", "96\t#ffff0000\t1\t50\t2");
    }

    @Test
    void checkFindsValuesThatDoNotFitAndShadersThatAreNone() {
        TestGame files = game("").file("assets/old.glsl", "\nvoid main() {}").objects("""
                <object id='1'><properties>
                <property name='lightRadius' value='far'/><property name='shader' value='assets/no.glsl'/>
                </properties></object>""");
        assertThat(Checker.check(files.setup()))
                .map(Problem::code)
                .containsExactlyInAnyOrder("wrong-value", "missing-file", "bad-shader");
    }

    @Test
    void checkFindsNamesThatAnAtlasLacks() {
        TestGame files = game("""
                function E:init() self.sprite:atlas("assets/a.aseprite") self.sprite:animation("own", { 0 }, 1) end
                function E:fine() self.sprite:play("walk") self.sprite:play("own") self.sprite:slice("hand") end
                function E:run() self.sprite:playOnce("wlak") end
                function E:hit() self.sprite:slice("hnad") self.sprite:atlas("assets/a.aseprite", "hat") end""")
                .file(
                        "assets/a.aseprite",
                        new TestAseprite(1, 1)
                                .frame(1)
                                .layer("body")
                                .tag("walk", 0, 0, 0, 0)
                                .slice("hand")
                                .bytes());
        assertThat(Checker.check(files.setup()))
                .map(problem -> problem.location().line() + " " + problem.message())
                .containsExactlyInAnyOrder(
                        "4 there is no animation \"wlak\" in assets/a.aseprite; did you mean \"walk\"?",
                        "5 there is no slice \"hnad\" in assets/a.aseprite; did you mean \"hand\"?",
                        "5 there is no layer \"hat\" in assets/a.aseprite");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float a = 1.0, b = min(a, 2e-3); if (a > b) a = b; else { b += .5; } /* ( */ for (int i = 0; i < 2; i++) a++; |
            struct Ray { vec2 from, to; } ray; Ray other = Ray(uv, ray.to); do { uv.x--; } while (uv.x > 0.); |
            float a = 1.0                 | a semicolon or an operator is missing after "1.0"
            uv = mix(uv, (size, 0.5);     | this ( is never closed
            uv = abs(uv));                | this ) closes nothing
            uv = mix(uv, postion, 0.5);   | nothing declares "postion"; did you mean "position"?
            flaot a = 1.0;                | "flaot" is no type of GLSL 1.10; did you mean "float"?
            float a = 1;                  | write 1.0
            """)
    void checkFindsSlipsInGlslWithNoWindow(String line, String message) {
        TestGame files =
                game("").file("assets/s.glsl", "vec4 effect(vec2 uv) { // }\n" + line + "\nreturn pixel(uv); }");
        List<Problem> found = Checker.check(files.setup());
        assertThat(found)
                .hasSize(message == null ? 0 : 1)
                .allMatch(problem ->
                        problem.location().line() == 2 && problem.message().contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            self.sprite.shader = "assets/no.glsl"              | there is no shader "assets/no.glsl"
            self.light.picture = "no.png"                      | there is no picture "no.png"
            self.sprite:uniform("a", "much")                   | the uniform "a" must be a number
            world.camera:uniform("a b", 1)                     | "a b" is no name for a uniform
            for i = 1, 33 do self.sprite:uniform("a"..i, 1) end | at most 32 uniforms
            self.sprite:palette { red = "#ffffff" }            | "red" is no colour
            world.camera:split({})                             | must be from 1 to 4
            world.camera:inset(600, 0, 100, 10)                | width must be from 1 to 40
            for _ = 1, 8 do world.camera:inset(0, 0, 9, 9) end | at most 8 views
            world.camera:close()                               | the main camera cannot be closed
            """)
    void aMistakeIsNamedAtItsLine(String line, String message) {
        assertThat(TestGame.problems(game("function E:init() " + line + " end").start()))
                .singleElement()
                .asString()
                .contains("e.lua:2", message);
    }

    private TestGame game(String lua) {
        return new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .file("assets/s.glsl", "vec4 effect(vec2 uv) { return pixel(uv); }")
                .file("scripts/entities/e.lua", "local E = entity {}\n" + lua + "\nreturn E")
                .objects("<object id='1' type='e'/>");
    }
}
