package dev.tilewright.gdx.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.world.sound.Sound;
import dev.tilewright.world.sound.Voice;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.SOFTLoopback;
import org.lwjgl.openal.SOFTOutputLimiter;

/** Listens to what OpenAL mixes, through a device that renders into memory when asked. */
class AudioPlayerTest {
    private static final int RATE = 8000;
    private static final int FRAME = 800;

    private long device;
    private long context;
    private Game game;
    private Sound sound;
    private AudioPlayer player;
    private boolean still;
    private boolean talking;

    @BeforeEach
    void connect(@TempDir Path folder) {
        device = SOFTLoopback.alcLoopbackOpenDeviceSOFT((ByteBuffer) null);
        context = ALC10.alcCreateContext(device, new int[] {
            SOFTLoopback.ALC_FORMAT_CHANNELS_SOFT,
            SOFTLoopback.ALC_STEREO_SOFT,
            SOFTLoopback.ALC_FORMAT_TYPE_SOFT,
            SOFTLoopback.ALC_FLOAT_SOFT,
            SOFTOutputLimiter.ALC_OUTPUT_LIMITER_SOFT,
            0,
            ALC10.ALC_FREQUENCY,
            RATE,
            0
        });
        ALC10.alcMakeContextCurrent(context);
        AL.createCapabilities(ALC.createCapabilities(device));
        game = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .objects("<object id='1' name='ears'/><object id='2' name='bell' x='100'/>")
                .file("flat", stereo(RATE, frame -> 16384))
                .file("other", stereo(RATE, frame -> 8192))
                .file("ramp", stereo(3000, frame -> frame))
                .start();
        sound = game.sound();
        player = new AudioPlayer(game::sound, game.problems());
    }

    @AfterEach
    void disconnect() {
        player.close();
        assertThat(AL10.alGetError()).isZero();
        ALC10.alcMakeContextCurrent(0);
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
        assertThat(TestGame.problems(game)).isEmpty();
    }

    @Test
    void musicAndLoopsGoRoundTheirPointsWithNoFrameLost() {
        sound.music("ramp", Map.of("fade", 0, "loopStart", 0.125, "loopEnd", 0.25));
        assertRamp(frame -> frame < 2000 ? frame : 1000 + frame % 1000);
        sound.stopMusic(0);
        levels(2);
        sound.play("ramp", Map.of("loop", true));
        assertRamp(frame -> frame % 3000);
    }

    @Test
    void musicFadesOverDucksAndFollowsThePlayersVolume() {
        sound.music("flat", Map.of("fade", 0));
        assertLevel(1, 0.5);
        sound.music("other", Map.of("fade", 1));
        assertLevel(5, 0.375);
        sound.music("other", Map.of("fade", 1));
        assertLevel(5, 0.25);
        talking = true;
        assertLevel(3, 0.125);
        talking = false;
        assertLevel(8, 0.25);
        sound.play("flat", Map.of("duck", true, "volume", 0.1));
        assertLevel(3, 0.175);
        player.setVolumes(0.5, 1);
        assertLevel(20, 0.0625);
    }

    @Test
    void aMutedEffectMakesNoClickAndManyAtOnceSoundAsOne() {
        player.setVolumes(1, 0);
        sound.play("flat");
        assertThat(frame()).containsOnly(0);
        player.setVolumes(1, 1);
        sound.stop("flat");
        for (int i = 0; i < 1000; i++) {
            sound.play("other");
        }
        assertLevel(2, 0.25);
        assertLevel(10, 0);
    }

    @Test
    void aVoiceIsChangedFadedAndPlacedAndALoopRestsDuringAPause() {
        Voice voice = sound.start("flat", Map.of("loop", true));
        voice.setVolume(0.5);
        assertLevel(1, 0.25);
        still = true;
        assertLevel(1, 0);
        still = false;
        voice.stop(1);
        TestGame.run(game, 30);
        assertLevel(1, 0.125);
        TestGame.run(game, 30);
        assertLevel(1, 0);
        sound.setListener(game.world().find("ears"));
        sound.play("flat", Map.of("from", game.world().find("bell"), "range", 200));
        float[] near = levels(1);
        assertThat(near[1]).isGreaterThan(1.2f * near[0]);
        game.world().find("bell").setX(200);
        assertLevel(1, 0);
    }

    @Test
    void musicAndLoopsThatFindNoSourceBeginWhenOneIsFree() {
        List<Integer> taken = new ArrayList<>();
        for (int source = AL10.alGenSources(); AL10.alGetError() == 0; source = AL10.alGenSources()) {
            taken.add(source);
        }
        sound.music("flat", Map.of("fade", 0));
        sound.play("other", Map.of("loop", true));
        assertLevel(3, 0);
        taken.forEach(AL10::alDeleteSources);
        assertLevel(1, 0.75);
    }

    private void assertRamp(IntUnaryOperator wanted) {
        for (int start = 0; start < 100 * FRAME; start += FRAME) {
            float[] heard = frame();
            for (int i = 0; i < FRAME; i++) {
                if (Math.round(heard[2 * i] * 32768) != wanted.applyAsInt(start + i)) {
                    assertThat(heard[2 * i] * 32768).as("frame %d", start + i).isEqualTo((float)
                            wanted.applyAsInt(start + i));
                }
            }
        }
    }

    private void assertLevel(int frames, double level) {
        assertThat((double) levels(frames)[0]).isCloseTo(level, within(0.002));
    }

    /** Left and right at the end of so many frames. */
    private float[] levels(int frames) {
        for (int i = 1; i < frames; i++) {
            frame();
        }
        return Arrays.copyOfRange(frame(), 2 * FRAME - 2, 2 * FRAME);
    }

    private float[] frame() {
        player.update(FRAME / (double) RATE, still, talking, null);
        float[] heard = new float[2 * FRAME];
        SOFTLoopback.alcRenderSamplesSOFT(device, heard, FRAME);
        return heard;
    }

    private static byte[] stereo(int frames, IntUnaryOperator level) {
        ByteBuffer samples = ByteBuffer.allocate(4 * frames).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 2 * frames; i++) {
            samples.putShort((short) level.applyAsInt(i / 2));
        }
        byte[] wave = TestSounds.wave(1, 16, samples.array());
        wave[22] = 2;
        return wave;
    }
}
