package dev.tilewright.world.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RumbleTest {
    @Test
    void aRumbleIsOnePlayersAndLastsItsTimeAcrossASave(@TempDir Path folder) {
        TestGame files = new TestGame(folder);
        Game game = files.start();
        game.input().player(2).rumble(0.5, 1);
        TestGame.run(game, 30).save(folder.resolve("half.save"));
        Game loaded = TestGame.run(files.setup().load(folder.resolve("half.save")), 29);
        assertThat(loaded.input().rumbling()).isZero();
        assertThat(loaded.input().player(2).rumbling()).isEqualTo(0.5);
        assertThat(TestGame.run(loaded, 1).input().player(2).rumbling()).isZero();
        assertThatThrownBy(() -> game.input().rumble(1, 61)).hasMessageContaining("from 0 to 60");
    }
}
