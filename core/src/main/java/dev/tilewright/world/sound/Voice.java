package dev.tilewright.world.sound;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.state.SavedKind;
import org.jspecify.annotations.Nullable;

/** One playing of an effect, which can be changed, faded and stopped. It answers the same with or without a sound device. */
@SavedKind("voice")
public final class Voice {
    private static final double NEVER = -1;

    private final Sound sound;

    @Saved("path")
    String path = "";

    /** Its place in the order in which voices began. */
    @Saved("serial")
    long serial;

    @Saved("loop")
    boolean loop;

    @Saved("loopStart")
    double loopStart;

    @Saved("loopEnd")
    double loopEnd;

    @Saved("from")
    @Nullable
    Entity from;

    @Saved("range")
    double range;

    @Saved("ducks")
    boolean ducks;

    @Saved("pitch")
    private double pitch = 1;

    @Saved("pan")
    private double pan;

    // Nothing ticks a voice. What changes with time is worked out from when it last changed, on the sound's clock.

    @Saved("volume")
    private double volume = 1;

    @Saved("fadeFrom")
    private double fadeFrom;

    @Saved("fadeBegan")
    private double fadeBegan;

    @Saved("fadeEnds")
    private double fadeEnds;

    @Saved("stopsAt")
    private double stopsAt = NEVER;

    /** The seconds of the file that had been played when the pitch was last set. */
    @Saved("played")
    private double played;

    @Saved("pitchedAt")
    private double pitchedAt;

    Voice(Sound sound) {
        this.sound = sound;
    }

    Voice(Sound sound, String path, long serial) {
        this(sound);
        this.path = path;
        this.serial = serial;
        pitchedAt = sound.now();
    }

    /** The path of what it plays. */
    @Exposed(field = true)
    public String file() {
        return path;
    }

    /** Whether it has neither been stopped nor come to its end. */
    @Exposed(field = true)
    public boolean playing() {
        return !isStopped() && (loop || position() < sound.secondsOf(path));
    }

    /** From 0 to 1. Setting it ends a fade. */
    @Exposed(field = true)
    public double volume() {
        double now = sound.now();
        return now >= fadeEnds ? volume : fadeFrom + (volume - fadeFrom) * (now - fadeBegan) / (fadeEnds - fadeBegan);
    }

    /** Sets the volume at once. */
    public void setVolume(double volume) {
        fade(volume, 0);
    }

    /** From 0.25 to 4, where 2 is twice as fast and an octave higher. */
    @Exposed(field = true)
    public double pitch() {
        return pitch;
    }

    /** Sets the pitch. */
    public void setPitch(double pitch) {
        sound.checkMayChange();
        tune(Options.within("pitch", pitch, 0.25, 4), pan);
    }

    /** From -1 for left to 1 for right. The side that its entity is on adds to it. */
    @Exposed(field = true)
    public double pan() {
        return pan;
    }

    /** Sets the pan. */
    public void setPan(double pan) {
        sound.checkMayChange();
        this.pan = Options.within("pan", pan, -1, 1);
    }

    /** Its volume where the listener is: less with the distance of its entity, and 0 once it is stopped. */
    @Exposed(field = true)
    public double loudness() {
        return isStopped() ? 0 : volume() * (from == null ? 1 : sound.hearing().gain(from, range));
    }

    /** Changes the volume evenly over so many seconds. */
    @Exposed
    public void fade(double volume, double seconds) {
        sound.checkMayChange();
        ramp(Options.within("volume", volume, 0, 1), Options.seconds(seconds));
    }

    /** Silences it for good. */
    @Exposed
    public void stop() {
        stop(0);
    }

    /** Fades it out over so many seconds, and then stops it. */
    @Exposed
    public void stop(double seconds) {
        fade(0, seconds);
        if (!isEnding()) {
            sound.forgetPlainLoop(this);
        }
        stopsAt = stopsAt == NEVER ? fadeEnds : Math.min(stopsAt, fadeEnds);
    }

    /** Whether it was stopped, or is the loop of an entity that is gone. */
    @Internal
    public boolean isStopped() {
        return (stopsAt != NEVER && sound.now() >= stopsAt)
                || (loop && from != null && from.removed())
                || sound.hasStopped(path, serial);
    }

    /** Its pan where the listener is. */
    @Internal
    public double heardPan() {
        return from == null
                ? pan
                : Math.max(-1, Math.min(1, pan + sound.hearing().pan(from)));
    }

    /** Whether it goes round until it is stopped. */
    @Internal
    public boolean loops() {
        return loop;
    }

    /** In seconds, as in a track. */
    @Internal
    public double loopStart() {
        return loopStart;
    }

    /** In seconds, as in a track. */
    @Internal
    public double loopEnd() {
        return loopEnd;
    }

    /** Whether music is quieter while it is heard. */
    @Internal
    public boolean ducks() {
        return ducks;
    }

    void tune(double pitch, double pan) {
        played = position();
        pitchedAt = sound.now();
        this.pitch = pitch;
        this.pan = pan;
    }

    void ramp(double volume, double seconds) {
        fadeFrom = volume();
        fadeBegan = sound.now();
        fadeEnds = fadeBegan + seconds;
        this.volume = volume;
    }

    void end() {
        stopsAt = sound.now();
    }

    /** Whether it is stopped or on its way there. */
    boolean isEnding() {
        return stopsAt != NEVER || isStopped();
    }

    private double position() {
        return played + (sound.now() - pitchedAt) * pitch;
    }
}
