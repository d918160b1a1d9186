package dev.tilewright.world.internal.builtin;

import dev.tilewright.Difference;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.OnlyWith;
import dev.tilewright.world.sound.Sound;
import dev.tilewright.world.sound.Voice;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loops a sound that is loudest within its rectangle and fades with distance, such as a river or a fire. */
@EntityType("sound")
@OnlyWith(Difference.SOUND_TYPE)
public class SoundEmitter extends Entity {
    @Property(file = true, description = "The sound that it loops; empty for silence.")
    String file = "";

    @Property(description = "From 0 to 1.")
    double volume = 1;

    @Property(description = "From 0.25 to 4.")
    double pitch = 1;

    @Property(description = "The pixels from its edge at which it can no longer be heard; 0 for the view's width.")
    double range;

    @Saved("voice")
    private @Nullable Voice voice;

    /** The properties that the voice has, which scripts and hot reload may change. */
    @Saved("heeded")
    private @Nullable EmitterSettings heeded;

    private final Sound sound;

    private record EmitterSettings(String file, double volume, double pitch, double range) {}

    /** Made by the registry. */
    public SoundEmitter(Sound sound) {
        this.sound = sound;
    }

    @Override
    protected void init() {
        update(0);
    }

    @Override
    protected void update(double dt) {
        EmitterSettings wanted = new EmitterSettings(file, volume, pitch, range);
        if (wanted.equals(heeded)) {
            return;
        }
        if (voice != null && heeded != null && !heeded.file.equals(file)) {
            voice.stop();
        }
        heeded = wanted;
        voice = file.isEmpty()
                ? null
                : sound.start(
                        file, Map.of("loop", true, "from", this, "volume", volume, "pitch", pitch, "range", range));
    }
}
