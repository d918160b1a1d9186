package dev.tilewright.world.internal.builtin;

import static java.util.Map.entry;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.OnlyWith;
import dev.tilewright.world.view.Emitter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends particles from all over its rectangle for as long as it is there, such as smoke, sparks or rain. */
@EntityType("emitter")
@OnlyWith(Difference.EMITTER_TYPE)
public class ParticleEmitter extends Entity {
    /** Scripts and hot reload may change its properties, which it looks at once in so many ticks. */
    private static final int TICKS_BETWEEN_POLLS = 10;

    @Property(description = "Particles in a second.")
    double rate = 20;

    @Property(description = "The most seconds that one lasts.")
    double life = 1;

    @Property(description = "The most pixels that one flies in a second.")
    double speed = 20;

    @Property(description = "The least pixels that one flies in a second; below 0 for 30% of the speed.")
    double minSpeed = -1;

    @Property(description = "Where they head, in degrees clockwise from the right.")
    double angle = -90;

    @Property(description = "Degrees around the angle.")
    double spread = 30;

    @Property(description = "How fast they come to fall.")
    double gravity;

    @Property(description = "Pixels by which they swing from side to side.")
    double sway;

    @Property(description = "The most degrees that one turns in a second.")
    double spin;

    @Property(description = "In pixels; below 0 for 2, or the tile's width.")
    double size = -1;

    @Property(description = "The size that they grow or shrink to; below 0 to keep it.")
    double endSize = -1;

    @Property(description = "Makes each a streak of so many pixels along its way, as rain is.")
    double length;

    @Property(description = "The colour that they start with.")
    @Nullable
    Color color = Color.WHITE;

    @Property(description = "The colour that they end with; unset to fade out.")
    @Nullable
    Color endColor;

    @Property(description = "The seconds in which one appears.")
    double fadeIn;

    @Property(description = "Whether they add light.")
    boolean glow;

    @Property(description = "The name of a tile to show in place of a square.")
    String picture = "";

    @Property(description = "Whether they fill the view wherever the camera is, as weather does.")
    boolean view;

    @Saved("emitter")
    private @Nullable Emitter emitter;

    /** The hash of the options that the emitter has. */
    @Saved("heeded")
    private int heeded;

    @Override
    protected void init() {
        heed();
    }

    @Override
    protected void update(double dt) {
        if (world().tick() % TICKS_BETWEEN_POLLS == 0) {
            heed();
        }
    }

    private void heed() {
        Map<String, Object> options = new HashMap<>(Map.ofEntries(
                entry("rate", rate),
                entry("life", life),
                entry("speed", speed),
                entry("angle", angle),
                entry("spread", spread),
                entry("gravity", gravity),
                entry("sway", sway),
                entry("spin", spin),
                entry("length", length),
                entry("color", color != null ? color : Color.WHITE),
                entry("fadeIn", fadeIn),
                entry("glow", glow),
                entry("tile", picture),
                entry("view", view),
                entry("width", width()),
                entry("height", height())));
        Map.of("minSpeed", minSpeed, "size", size, "endSize", endSize).forEach((name, value) -> {
            if (value >= 0) {
                options.put(name, value);
            }
        });
        if (endColor != null) {
            options.put("endColor", endColor);
        }
        if (emitter == null || options.hashCode() != heeded) {
            heeded = options.hashCode();
            options.put("prewarm", emitter == null);
            if (emitter != null) {
                emitter.cancel();
            }
            emitter = world().particles().emit(this, options);
        }
    }
}
