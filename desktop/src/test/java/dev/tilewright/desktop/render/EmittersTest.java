package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.RED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class EmittersTest {
    private static final String SMOKES = """
            function T:init()
              self.smoke = world.particles:emit(self, {
                rate = 60, life = 2, speed = 30, minSpeed = 30, angle = -90, spread = 0, color = "#ff0000", endColor = "#ff0000" })
            end
            function T:stop() self.smoke:cancel() end
            function T:move() self.x = 200 end""";

    @TempDir
    Path folder;

    @Test
    void aStreamGrowsFollowsItsEntityAndDiesAway() {
        LuaShowing.of(LuaShowing.write(new TestGame(folder), "", SMOKES), showing -> {
            assertThat(showing.tick(60).shot().boxOf(RED)).satisfies(box -> {
                assertThat(box[0]).isEqualTo(107);
                assertThat(box[2]).isEqualTo(2);
                assertThat(box[3]).isBetween(30, 33);
            });
            assertThat(showing.call("move").tick(130).shot().boxOf(RED)[0]).isEqualTo(207);
            assertThat(showing.call("stop").tick(30).shot().count(RED)).isPositive();
            assertThat(showing.tick(100).shot().colors()).containsOnly(BLACK);
        });
    }

    @Test
    void aLoadedGameHasItsSmokeAtOnce() {
        TestGame files = LuaShowing.write(new TestGame(folder), "", SMOKES);
        Game saved = TestGame.run(files.start(), 200);
        assertThat(saved.saves().saveNow("smoke", "")).isTrue();
        Easel.in(folder, easel -> {
            LuaShowing loaded = new LuaShowing(files.setup().load(saved.saves().file("smoke")));
            assertThat(loaded.tick(1).shot().boxOf(RED)[3]).isGreaterThan(36);
            assertThat(loaded.call("stop").tick(130).shot().colors()).containsOnly(BLACK);
            assertThat(TestGame.problems(loaded.game)).isEmpty();
        });
    }

    @Test
    void theRainOfASystemFillsTheViewWhereverItIs() {
        TestGame files = LuaShowing.write(new TestGame(folder), "", """
                        function T:away() world.camera.bounded = false world.camera.x = 5000 end""").file("scripts/systems/weather.lua", """
                        local W = entity {}
                        function W:enter()
                          world.particles:emit(self, { view = true, prewarm = true, rate = 2000, angle = 90, spread = 0,
                            length = 6, size = 1, color = "#0000ff", endColor = "#0000ff" })
                        end
                        return W""");
        LuaShowing.of(files, showing -> {
            for (Shot shot : new Shot[] {
                showing.tick(2).shot(), showing.call("away").tick(1).shot()
            }) {
                assertThat(shot.count(BLUE)).isBetween(3500L, 5000L);
                assertThat(shot.boxOf(BLUE)[2] * shot.boxOf(BLUE)[3]).isGreaterThan(310 * 230);
            }
        });
    }

    @Test
    void anEmitterThatIsPlacedInTiledNeedsNoScript() {
        TestGame files = LuaShowing.write(new TestGame(folder), "", "").objects("""
                <object id='1' name='it' type='emitter' x='40' y='60' width='100' height='50'><properties>
                <property name='rate' type='float' value='3000'/><property name='speed' type='float' value='0'/>
                <property name='color' type='color' value='#ff0000'/><property name='endColor' type='color' value='#ff0000'/>
                </properties></object>""");
        LuaShowing.of(files, showing -> {
            assertThat(showing.tick(1).shot().boxOf(RED)).containsExactly(39, 59, 102, 52);
            showing.game.world().find("it").set("rate", 0);
            assertThat(showing.tick(80).shot().colors()).containsOnly(BLACK);
            assertThat(TestGame.problems(showing.game)).isEmpty();
        });
    }

    @Test
    void aPlacedEmitterMayLeaveItsColoursUnset() {
        TestGame files = LuaShowing.write(new TestGame(folder), "", "").objects("""
                <object id='1' type='emitter' x='40' y='60' width='100' height='50'><properties>
                <property name='color' type='color' value=''/>
                </properties></object>""");
        LuaShowing.of(files, showing -> {
            assertThat(showing.tick(1).shot().colors()).hasSizeGreaterThan(1);
            assertThat(TestGame.problems(showing.game)).isEmpty();
        });
    }
}
