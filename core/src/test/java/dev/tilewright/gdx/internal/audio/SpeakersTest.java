package dev.tilewright.gdx.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Audio;
import com.badlogic.gdx.files.FileHandle;
import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.world.sound.Sound;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeakersTest {
    private final List<String> calls = new ArrayList<>();
    private Sound sound;
    private AudioPlayer speakers;

    @BeforeEach
    void connect(@TempDir Path folder) {
        Game game = new TestGame(folder)
                .file("a", TestSounds.wave())
                .file("b", TestSounds.mp3())
                .start();
        sound = game.sound();
        Audio audio = fake(
                Audio.class,
                (self, load, file) -> fake(load.getReturnType(), (loaded, method, arguments) -> {
                    calls.add(((FileHandle) file[0]).name() + "." + method.getName()
                            + (arguments == null ? "" : Arrays.toString(arguments)));
                    return method.getReturnType() == long.class ? (Object) 7L : true;
                }));
        speakers = new AudioPlayer(audio, game::sound, game.problems());
    }

    @Test
    void musicFadesOverAndTheSamePiecePlaysOn() {
        sound.music("a", Map.of("fade", 0));
        assertThat(frame(0)).endsWith("a.play", "a.setVolume[1.0]");
        sound.music("b", Map.of("fade", 2, "volume", 0.5));
        assertThat(frame(1)).endsWith("b.setLooping[true]", "b.play", "b.setVolume[0.25]", "a.setVolume[0.5]");
        sound.music("b", Map.of("fade", 2, "volume", 0.5));
        assertThat(frame(1)).doesNotContain("b.play").endsWith("b.setVolume[0.5]", "a.setVolume[0.0]", "a.dispose");
        speakers.setVolumes(0.5, 1);
        assertThat(frame(1)).containsExactly("b.setVolume[0.125]");
        sound.stopMusic(0);
        assertThat(frame(0)).endsWith("b.dispose");
    }

    @Test
    void anEffectSoundsOnceAFrameAndALoopRestsDuringAPause() {
        speakers.setVolumes(1, 0.5);
        for (int i = 0; i < 1000; i++) {
            sound.play("a", Map.of("pitch", 2, "pan", -1));
        }
        sound.play("b");
        assertThat(frame(0)).containsExactly("a.play[0.25, 2.0, -1.0]", "b.play[0.25, 1.0, 0.0]");
        sound.play("b", Map.of("loop", true));
        assertThat(frame(0)).startsWith("b.loop[0.0]", "b.setPan[7, 0.0, 0.25]");
        speakers.update(0, true, null);
        assertThat(calls).endsWith("b.stop[7]");
        assertThat(frame(0)).startsWith("b.loop[0.0]");
        sound.stop("b");
        assertThat(frame(0)).containsExactly("b.stop");
        speakers.release();
        assertThat(calls).contains("a.dispose", "b.dispose");
    }

    private List<String> frame(double seconds) {
        calls.clear();
        speakers.update(seconds, false, null);
        return calls;
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
