package dev.tilewright.gdx.internal.audio;

import com.badlogic.gdx.files.FileHandle;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.sound.SoundFormat;
import dev.tilewright.world.internal.sound.Wave;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Locale;

/** A sound file as libGDX takes it. It is held in memory, so it may come from an archive or be replaced meanwhile. */
public final class SoundHandle extends FileHandle {
    private final GameFile source;
    private final Problems problems;
    private final String format;
    private final byte[] bytes;

    SoundHandle(GameFile source, Problems problems) {
        super(source.path());
        this.source = source;
        this.problems = problems;
        SoundFormat kind = SoundFormat.of(source);
        byte[] saved = source.bytes(SoundFormat.LARGEST_FILE);
        format = kind.name().toLowerCase(Locale.ROOT);
        bytes = kind == SoundFormat.WAV ? new Wave(source, saved).plain() : saved;
    }

    /** Reports that a decoder has given up on the file. */
    public void failed(Throwable cause) {
        problems.report(problem(source, cause));
    }

    static Problem problem(GameFile file, Throwable cause) {
        String message = cause instanceof OutOfMemoryError
                ? "the sound is too long to hold in memory; play it as music"
                : "the sound is damaged, or is in a form that cannot be played; export it again as WAV, Ogg Vorbis or MP3";
        return cause instanceof ProblemException known
                ? known.problem()
                : Problem.error("bad-sound", file.at(0), message).withCause(cause);
    }

    /** libGDX picks its decoder by this. */
    @Override
    public String extension() {
        return format;
    }

    @Override
    public InputStream read() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public long length() {
        return bytes.length;
    }
}
