package dev.tilewright.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.world.sound.Voice;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.1 had loops but no voices. It wrote the replay and the save from this game. */
class FirstReleaseLoopsTest {
    private static final String MAP = """
            <map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">\
            <objectgroup><object id="1" type="dj"/></objectgroup></map>""";

    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { title = 'old', start = 'assets/start.tmx' }")
                .file("assets/start.tmx", MAP)
                .file("assets/b.tmx", MAP)
                .file("assets/gem.wav", TestSounds.wave())
                .script("dj", """
                        return entity { update = function()
                          local tick, gem = world.tick, "assets/gem.wav"
                          if tick % 7 == 1 then sound:play(gem, { loop = true, volume = tick % 10 / 10, pitch = 2, pan = -0.5 }) end
                          if tick == 55 then sound:stop(gem) sound:music(gem, { fade = 2 }) end
                          if tick == 89 then world:go("assets/b.tmx") end
                        end }""");
        for (String name : new String[] {"loops-0.1.replay", "loops-0.1.save"}) {
            try (InputStream in = FirstReleaseLoopsTest.class.getResourceAsStream(name)) {
                files.file(name, in.readAllBytes());
            }
        }
    }

    @Test
    void itsReplayDoesNotDepart() {
        Call call = Call.in(files.folder, "simulate", "--replay", "loops-0.1.replay");
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).contains("tick 150");
    }

    @Test
    void theLoopOfItsSaveIsHeardAgain() {
        Game game = TestGame.run(files.setup().load(files.folder.resolve("loops-0.1.save")), 1);
        assertThat(game.sound().wantedLoops())
                .singleElement()
                .returns(0.6, Voice::loudness)
                .returns(2.0, Voice::pitch);
        assertThat(TestGame.problems(game)).isEmpty();
    }
}
