package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.Entity;
import dev.tilewright.world.view.Camera;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rooms that the camera keeps within. */
class CameraBoundsTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    @Test
    void theViewKeepsWithinTheSmallestRoomAndSlidesToTheNext() {
        level.files.file("scripts/game.lua", "return { engine = '0.2', width = 80, height = 60 }");
        level.script("hero", "function T:init() world.camera:follow(self) end")
                .objects("""
                <object id="1" type="camera_bounds" x="0" y="0" width="120" height="100"/>
                <object id="2" type="camera_bounds" x="120" y="0" width="120" height="100"/>
                <object id="3" type="camera_bounds" x="200" y="60" width="40" height="40">%s</object>
                <object id="4" type="hero" name="hero" x="110" y="90" width="8" height="8"/>
                """.formatted(Level.properties("slide", 0)));
        Camera camera = level.start().world.camera();
        Entity hero = level.named("hero");
        assertThat(List.of(camera.x, camera.y)).containsExactly(80.0, 70.0);
        hero.setX(120);
        level.run(9);
        assertThat(camera.x).isEqualTo(120);
        level.runBesideLoaded(9);
        assertThat(camera.x).isEqualTo(160);
        hero.setX(210);
        level.run(1);
        assertThat(List.of(camera.x, camera.y)).containsExactly(220.0, 80.0);
        hero.teleport(146, 146);
        level.run(1);
        assertThat(List.of(camera.x, camera.y)).containsExactly(150.0, 150.0);
    }
}
