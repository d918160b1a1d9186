package dev.tilewright.world.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoiceTest {
    private static final String RIVER = """
            <object id="1" name="river" type="sound" x="100" y="0" width="20" height="400"><properties>
            <property name="file" type="file" value="a.wav"/><property name="range" type="float" value="100"/>
            </properties></object><object id="2" name="ears" x="50" y="300"/>""";

    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .file("assets/a.wav", TestSounds.wave(1, 8, new byte[8000]));
    }

    @Test
    void aVoiceEndsWithItsFileSoonerAtAHigherPitchOrWhenItsFileIsStopped() {
        Game game = files.start();
        Voice plain = game.sound().start("assets/a.wav");
        Voice quick = game.sound().start("assets/a.wav");
        TestGame.run(game, 30);
        quick.setPitch(2);
        TestGame.run(game, 14);
        assertThat(quick.playing()).isTrue();
        TestGame.run(game, 2);
        assertThat(quick.playing()).isFalse();
        assertThat(plain.playing()).isTrue();
        game.sound().stop("assets/a.wav");
        assertThat(plain.playing()).isFalse();
        assertThat(game.sound().start("assets/a.wav").playing()).isTrue();
        assertThatThrownBy(() -> plain.setVolume(2)).hasMessage("volume must be from 0 to 1, but is 2");
    }

    @Test
    void aScriptsVoiceFadesOnAcrossASave() throws IOException {
        files.objects("<object id='1' type='dj'/>").script("dj", """
                local Dj = entity {}
                function Dj:init() self.rain = sound:play("assets/a.wav", { loop = true, fade = 1, from = self }) end
                function Dj:update()
                  if world.tick == 60 then
                    assert(sound:play("assets/a.wav", { loop = true, from = self }) == self.rain)
                    self.rain.pitch = 2
                    self.rain:stop(0.5)
                  end
                  if world.tick % 15 == 0 then print(("%.2f %s"):format(self.rain.volume, self.rain.playing)) end
                end
                return Dj""");
        Game game = TestGame.run(files.start(), 40);
        game.save(files.folder.resolve("half.save"));
        Game loaded = TestGame.run(files.setup().load(files.folder.resolve("half.save")), 65);
        assertThat(files.printed)
                .containsExactly(
                        "0.25 true", "0.50 true", "0.75 true", "1.00 true", "0.50 true", "0.00 false", "0.00 false");
        assertThat(loaded.hash()).isEqualTo(TestGame.run(game, 65).hash());
        assertThat(TestGame.problems(loaded)).isEmpty();
    }

    @Test
    void aPlacedSoundFadesFromItsEdgeAndIsThereAgainOnComingBack() {
        Game game = files.objects(RIVER).map("assets/cave.tmx", "").start();
        Entity ears = game.world().find("ears");
        game.sound().setListener(ears);
        Voice river = game.sound().wantedLoops().get(0);
        assertThat(river.loudness()).isCloseTo(0.25, within(1e-9));
        assertThat(river.heardPan()).isPositive();
        ears.setX(110);
        assertThat(river.loudness()).isOne();
        assertThat(river.heardPan()).isZero();
        game.world().go("assets/cave.tmx");
        assertThat(TestGame.run(game, 2).sound().wantedLoops()).allMatch(voice -> voice.loudness() == 0);
        game.world().go("assets/start.tmx");
        TestGame.run(game, 2).world().find("river").set("volume", 0.5);
        assertThat(TestGame.run(game, 1).sound().wantedLoops()).singleElement().returns(0.5, Voice::loudness);
        game.world().find("river").remove();
        assertThat(river.playing()).isFalse();
        assertThat(TestGame.problems(game)).isEmpty();
    }

    @Test
    void aGameOfTheFirstReleaseHasNoPlacedSoundsAndNoDucking() {
        Game game = files.file("scripts/game.lua", "return {}").objects(RIVER).start();
        assertThat(game.sound().wantedLoops()).isEmpty();
        assertThat(game.sound().ducking()).isZero();
    }

    @Test
    void aMapThatTicksElsewhereIsNotHeardAndLeavesTheMusicAlone() {
        files.map("assets/cave.tmx", """
                        <properties><property name="music" type="file" value="a.wav"/></properties>
                        <objectgroup><object id="1" type="bat"/></objectgroup>""").script("bat", """
                        return entity { update = function(self)
                          sound:play("assets/a.wav")
                          print(sound.track, sound:play("assets/a.wav", { loop = true, from = self }).loudness)
                        end }""");
        Game game = files.start();
        Voice wind = game.sound().start("assets/a.wav", Map.of("loop", true));
        game.world().at("assets/cave.tmx").setAwake(true);
        TestGame.run(game, 3);
        assertThat(files.printed).containsOnly("nil\t0");
        assertThat(game.sound().takeStarted()).isEmpty();
        assertThat(wind.playing()).isTrue();
    }

    @Test
    void aLoopFromNoEntityEndsWithItsMap() {
        Game game = files.map("assets/cave.tmx", "").start();
        Voice wind = game.sound().start("assets/a.wav", Map.of("loop", true));
        assertThat(TestGame.run(game, 100).sound().wantedLoops()).allMatch(Voice::playing);
        game.world().go("assets/cave.tmx");
        TestGame.run(game, 2);
        assertThat(wind.playing()).isFalse();
    }
}
