package dev.tilewright.world.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundTest {
    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder).file("assets/a.wav", TestSounds.wave()).file("assets/b.mp3", TestSounds.mp3());
    }

    @Test
    void badFilesAreLocatedAndTheScriptGoesOn() {
        files.file("assets/text.ogg", "no sound")
                .file("assets/cut.wav", Arrays.copyOf(TestSounds.wave(), 30))
                .file("assets/packed.wav", TestSounds.wave(2, 4, new byte[8]))
                .objects("<object id=\"1\" type=\"band\" x=\"0\" y=\"0\"/>\n")
                .script("band", """
                        local Band = entity {}
                        function Band:update()
                          sound:play("assets/aa.wav")
                          sound:play("assets/B.mp3")
                          sound:play("../a.wav")
                          for _, name in ipairs { "text.ogg", "cut.wav", "packed.wav" } do sound:music("assets/" .. name) end
                          print("on")
                        end
                        return Band""");
        Game game = TestGame.run(files.start(), 2);
        assertThat(files.printed).containsExactly("on", "on");
        assertThat(TestGame.problems(game))
                .containsExactly(
                        "scripts/entities/band.lua:3: error: there is no sound \"assets/aa.wav\"; did you mean \"assets/a.wav\"? [missing-file]",
                        "scripts/entities/band.lua:4: warning: the sound \"assets/B.mp3\" is really named \"assets/b.mp3\" [letter-case]",
                        "scripts/entities/band.lua:5: error: the sound \"../a.wav\" is outside the game's folder [missing-file]",
                        "assets/text.ogg: error: the file is damaged, or is not a WAV, Ogg Vorbis or MP3 file [bad-sound]",
                        "assets/cut.wav: error: the WAV file is damaged or cut short [bad-sound]",
                        "assets/packed.wav: error: the WAV file is compressed; export it as PCM, or as Ogg Vorbis [bad-sound]");
    }

    @Test
    void aMapSetsTheMusicUnlessItSaysNothingOrAnInitKnowsBetter() {
        files.map("assets/start.tmx", music("file", "a.wav"))
                .map("assets/plain.tmx", "")
                .map("assets/text.tmx", music("string", "assets/b.mp3"))
                .map("assets/quiet.tmx", music("file", ""))
                .map(
                        "assets/boss.tmx",
                        music("file", "a.wav") + "<objectgroup><object id=\"1\" type=\"boss\"/></objectgroup>")
                .script(
                        "boss",
                        "local Boss = entity {} function Boss:init() sound:music('assets/b.mp3') end return Boss");
        Game game = files.start();
        game.sound().play("assets/a.wav", Map.of("loop", true));
        assertThat(game.sound().wantedLoops()).hasSize(1);
        assertThat(trackOn(game, "plain")).isEqualTo("assets/a.wav");
        assertThat(game.sound().wantedLoops()).noneMatch(Voice::playing);
        assertThat(trackOn(game, "text")).isEqualTo("assets/b.mp3");
        assertThat(trackOn(game, "quiet")).isNull();
        assertThat(trackOn(game, "boss")).isEqualTo("assets/b.mp3");
        assertThat(TestGame.problems(game)).isEmpty();
    }

    private static String trackOn(Game game, String map) {
        game.world().go("assets/" + map + ".tmx");
        return TestGame.run(game, 2).sound().track();
    }

    private static String music(String type, String value) {
        return "<properties><property name=\"music\" type=\"" + type + "\" value=\"" + value + "\"/></properties>\n";
    }
}
