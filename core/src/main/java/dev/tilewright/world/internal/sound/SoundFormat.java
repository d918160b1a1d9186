package dev.tilewright.world.internal.sound;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The kinds of sound file that can be played. */
public enum SoundFormat {
    WAV,
    OGG,
    MP3;

    /** In bytes. */
    public static final int LARGEST_FILE = 64 << 20;

    private static final int HEAD = 512;

    /**
     * What a file is by its first bytes, whatever it is called.
     *
     * @throws ProblemException if it is none of these
     */
    public static SoundFormat of(GameFile file) {
        String head;
        try (InputStream in = file.open()) {
            head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        if (head.startsWith("RIFF") && head.startsWith("WAVE", 8)) {
            return WAV;
        }
        if (head.startsWith("OggS") && head.contains("\1vorbis")) {
            return OGG;
        }
        if (head.startsWith("ID3") || (head.length() > 4 && head.charAt(0) == 0xff && head.charAt(1) >= 0xe0)) {
            return MP3;
        }
        throw new ProblemException(
                "bad-sound", file.at(0), "the file is damaged, or is not a WAV, Ogg Vorbis or MP3 file");
    }
}
