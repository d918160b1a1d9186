package dev.tilewright.desktop.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.render.Renderer;
import dev.tilewright.script.costs.CostCases;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Canvas;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The part of CallCostsTest that needs a window: drawing is charged by the area that it covers. */
@NeedsDisplay
class CanvasCostsTest {
    @TempDir
    Path folder;

    @Test
    void chargesGrowWithWhatIsDrawn() {
        List<String> cases = CostCases.of(Canvas.class).lines();
        Easel.in(folder, easel -> {
            List<Long> small = charges(4, cases);
            List<Long> huge = charges(1500, cases);
            for (int i = 0; i < cases.size(); i++) {
                boolean grows = cases.get(i).matches(".*\\bn\\b.*");
                assertThat(huge.get(i)).as(cases.get(i)).isGreaterThan(grows ? 4 * small.get(i) : 0);
            }
        });
    }

    @Test
    void hugeParticlesAreDrawnOnlyUntilTheyHaveCoveredTheViewManyTimes() {
        Showing.of(folder, "", showing -> {
            showing.world.particles().burst(100, 100, giants(1000, Color.of(Easel.RED)));
            showing.world.particles().burst(100, 100, giants(1, Color.of(Easel.GREEN)));
            assertThat(showing.tick(1).shot().colors()).containsExactly(Easel.RED);
        });
    }

    private static Map<String, Object> giants(int count, Color color) {
        return Map.of("count", count, "size", 2000, "life", 9, "color", color, "endColor", color);
    }

    private List<Long> charges(int n, List<String> cases) {
        Game game = CostCases.game(folder.resolve("game"), n, cases).start();
        Renderer renderer = new Renderer(game.world(), new RenderSettings(true, "", Location.of("game.lua"), 12));
        List<Long> charges = new ArrayList<>();
        for (int i = 1; i <= cases.size(); i++) {
            game.world().find("probe").call("choose", i);
            long before = game.scripts().budgets().spent();
            assertThat(renderer.begin(Easel.WIDTH, Easel.HEIGHT)).isTrue();
            renderer.drawWorld(1);
            renderer.drawHud();
            renderer.end();
            charges.add(game.scripts().budgets().spent() - before);
        }
        renderer.dispose();
        assertThat(TestGame.problems(game)).isEmpty();
        return charges;
    }
}
