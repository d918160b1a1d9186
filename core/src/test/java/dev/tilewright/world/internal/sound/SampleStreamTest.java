package dev.tilewright.world.internal.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestSounds;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are {@link #sweep} as oggenc and LAME encode it. A frame's shift would show, since it never repeats. */
class SampleStreamTest {
    private static final int FRAMES = 70_001;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sweep.ogg", "sweep.mp3", "sweep-mpeg2.mp3"})
    void aFileGivesBackTheFramesThatWentIn(String name) throws IOException {
        short[] heard = read(sound(resource(name)), null, 2 * FRAMES);
        assertThat(heard).hasSize(FRAMES);
        assertThat(distance(heard, 0))
                .isLessThan(0.03)
                .isLessThan(distance(heard, 1))
                .isLessThan(distance(heard, -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep.ogg", "sweep.mp3", "sweep-mpeg2.mp3"})
    void everyLoopIsExactToTheSample(String name) throws IOException {
        SoundData sound = sound(resource(name));
        short[] once = read(sound, null, FRAMES);
        for (LoopPoints loop : List.of(
                new LoopPoints(0, FRAMES),
                new LoopPoints(3001, 69_001),
                new LoopPoints(60_123, FRAMES),
                new LoopPoints(50_000, 50_001))) {
            short[] wanted = new short[3 * FRAMES];
            for (int i = 0; i < wanted.length; i++) {
                wanted[i] = once[
                        (int) (i < loop.end() ? i : loop.start() + (i - loop.start()) % (loop.end() - loop.start()))];
            }
            assertThat(Arrays.mismatch(read(sound, loop, wanted.length), wanted))
                    .as("%s", loop)
                    .isEqualTo(-1);
        }
    }

    @Test
    void loopPointsComeFromTagsUnlessTheGameGivesThem() throws IOException {
        ByteBuffer sampler = ByteBuffer.allocate(TestSounds.wave().length + 68).order(ByteOrder.LITTLE_ENDIAN);
        int chunk = sampler.put(TestSounds.wave()).position();
        sampler.put("smpl".getBytes(StandardCharsets.US_ASCII)).putInt(60);
        sampler.putInt(chunk + 36, 1).putInt(chunk + 52, 100).putInt(chunk + 56, 899);
        SoundData wave = sound(sampler.array());
        assertThat(LoopPoints.of(wave, 0, 0)).isEqualTo(new LoopPoints(100, 900));
        assertThat(LoopPoints.of(wave, 0.05, 99)).isEqualTo(new LoopPoints(400, 1000));
        assertThat(LoopPoints.of(wave, 99, 0)).isEqualTo(new LoopPoints(0, 1000));
        assertThat(sound(resource("sweep.ogg")).loop()).isEqualTo(new LoopPoints(3001, 69_001));
        assertThat(sound(resource("sweep-mpeg2.mp3")).loop()).isEqualTo(new LoopPoints(3001, 69_001));
        assertThat(LoopPoints.inTags("loop_start=1.5\nLoop_End=1:02", 100)).isEqualTo(new LoopPoints(150, 6200));
    }

    @Test
    void everyDepthOfWaveBecomesTheSameSixteenBits() throws IOException {
        byte[] floating = ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(0.5f)
                .putFloat(-0.25f)
                .array();
        for (byte[] saved : new byte[][] {
            TestSounds.wave(1, 8, new byte[] {(byte) 192, 96}),
            TestSounds.wave(1, 16, new byte[] {0, 64, 0, -32}),
            TestSounds.wave(1, 24, new byte[] {9, 0, 64, 9, 0, -32}),
            TestSounds.wave(3, 32, floating)
        }) {
            assertThat(read(sound(saved), null, 9)).containsExactly(16384, -8192);
        }
    }

    @Test
    void everyChannelOfAnyNumberIsHeard() throws IOException {
        for (int channels = 1; channels <= 12; channels++) {
            for (int loud = 0; loud < channels; loud++) {
                byte[] samples = new byte[2 * channels];
                samples[2 * loud + 1] = 64;
                byte[] wave = TestSounds.wave(1, 16, samples);
                wave[22] = (byte) channels;
                ShortBuffer out = ShortBuffer.allocate(2);
                new SampleStream(sound(wave)).read(out);
                assertThat(out.get(0) + out.get(1))
                        .as("%d of %d", loud, channels)
                        .isGreaterThan(5000);
            }
        }
        ShortBuffer out = ShortBuffer.allocate(8000);
        new SampleStream(sound(resource("rear-right.ogg"))).read(out);
        long[] sides = new long[2];
        for (int i = 0; i < 8000; i++) {
            sides[i % 2] += Math.abs(out.get(i));
        }
        assertThat(sides[1] / 4000).isGreaterThan(3000).isGreaterThan(10 * sides[0] / 4000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep.ogg", "sweep-mpeg2.mp3"})
    void aDamagedFilePlaysOrIsRefusedByName(String name) throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            byte[] whole = resource(name);
            byte[] bytes = Arrays.copyOf(whole, i % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
            random.ints(5, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                SoundData sound = sound(bytes);
                assertThat(read(sound, null, 2 * FRAMES).length).isLessThanOrEqualTo((int) sound.frames());
            } catch (ProblemException e) {
                assertThat(e.problem().describe()).startsWith("sound: error").endsWith("[bad-sound]");
            }
        }
    }

    private static double sweep(double frame) {
        return 0.5 * Math.sin(frame * 0.05 + frame * frame * 1e-6);
    }

    private static double distance(short[] heard, int shift) {
        double sum = 0;
        for (int i = 0; i < heard.length; i++) {
            sum += Math.abs(heard[i] / 32768.0 - sweep(i + shift));
        }
        return sum / heard.length;
    }

    /** The first channel. */
    private static short[] read(SoundData sound, LoopPoints loop, int most) {
        SampleStream stream = new SampleStream(sound);
        stream.setLoop(loop);
        ShortBuffer out = ShortBuffer.allocate(most * stream.channels());
        stream.read(out);
        short[] first = new short[out.position() / stream.channels()];
        for (int i = 0; i < first.length; i++) {
            first[i] = out.get(i * stream.channels());
        }
        return first;
    }

    private SoundData sound(byte[] bytes) throws IOException {
        Files.write(folder.resolve("sound"), bytes);
        return SoundData.read(GameFiles.in(folder).find("sound").orElseThrow());
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = SampleStreamTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
