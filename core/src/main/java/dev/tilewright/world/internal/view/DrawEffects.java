package dev.tilewright.world.internal.view;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How a sprite or a layer takes light, and what shades it. Few have any, so it is apart from the sprite. */
public final class DrawEffects {
    /** The properties in Tiled that it starts from. */
    public static final List<String> PROPERTIES = List.of("lit", "glow", "castsShadow", "shader", "outline");

    /** As many as {@code sprite.glsl} has room for. */
    public static final int MOST_SWAPS = 32;

    @Saved("lit")
    public boolean lit = true;

    @Saved("glow")
    public boolean glow;

    @Saved("castsShadow")
    public boolean castsShadow = true;

    @Saved("shader")
    public String shader = "";

    /** It is replaced, and never changed. */
    @Saved("uniforms")
    public Map<String, List<Double>> uniforms = Map.of();

    @Saved("outline")
    public Color outline = Color.UNSET;

    /** Each colour to replace, and then its replacement. */
    @Saved("palette")
    public List<Color> palette = List.of();

    @Saved("flashColor")
    public Color flashColor = Color.WHITE;

    /** In the world's time. */
    @Saved("flashEnd")
    public double flashEnd;

    @Saved("flashSeconds")
    public double flashSeconds;

    /** The component of an entity. */
    public DrawEffects(EntityState entity) {
        read(new PictureProperties(PictureProperties.of(entity), entity.simulation));
    }

    private DrawEffects() {}

    /** Whether any of the properties is about effects. */
    public static boolean areIn(PictureProperties given) {
        return !given.given().isEmpty() && PROPERTIES.stream().anyMatch(given::has);
    }

    /** As an object, a tile or a layer has them in Tiled. */
    public static DrawEffects placed(PictureProperties given) {
        DrawEffects effects = new DrawEffects();
        effects.read(given);
        return effects;
    }

    /** A layer's effects as they were placed, with another shader unless that is null, and with further uniforms. */
    public static @Nullable DrawEffects shaded(
            @Nullable DrawEffects placed, @Nullable String shader, Map<String, List<Double>> uniforms) {
        if (shader == null && uniforms.isEmpty()) {
            return placed;
        }
        DrawEffects copy = new DrawEffects();
        DrawEffects from = placed != null ? placed : copy;
        copy.lit = from.lit;
        copy.glow = from.glow;
        copy.castsShadow = from.castsShadow;
        copy.outline = from.outline;
        copy.shader = shader != null ? shader : from.shader;
        copy.uniforms = new TreeMap<>(from.uniforms);
        copy.uniforms.putAll(uniforms);
        return copy;
    }

    /** Takes the colours to replace, as they are written, with their replacements. */
    public void setPalette(Map<String, Color> swaps) {
        if (swaps.size() > MOST_SWAPS) {
            throw new IllegalArgumentException("a palette can swap at most " + MOST_SWAPS + " colours");
        }
        List<Color> pairs = new ArrayList<>();
        new TreeMap<>(swaps).forEach((from, to) -> {
            pairs.add(Color.parse(from)
                    .filter(Color::isSet)
                    .orElseThrow(() ->
                            new IllegalArgumentException(Wording.quote(from) + " is no colour such as \"#ff8000\"")));
            pairs.add(to);
        });
        palette = List.copyOf(pairs);
    }

    /** How much of the flash's colour shows. It holds for the first half of its time, and then fades. */
    public double flash(double time) {
        return time >= flashEnd || flashSeconds == 0 ? 0 : Math.min(1, 2 * (flashEnd - time) / flashSeconds);
    }

    /** Whether it needs a shader of its own at a moment. */
    public boolean shades(double time) {
        return !shader.isEmpty() || outline.isSet() || !palette.isEmpty() || flash(time) > 0;
    }

    /** Whether the two can be drawn in one batch. */
    public boolean shadesAs(DrawEffects other, double time) {
        return shader.equals(other.shader)
                && outline.equals(other.outline)
                && flash(time) == other.flash(time)
                && flashColor.equals(other.flashColor)
                && palette.equals(other.palette)
                && (uniforms.isEmpty() ? other.uniforms.isEmpty() : uniforms.equals(other.uniforms));
    }

    private void read(PictureProperties given) {
        lit = given.flag("lit", true);
        glow = given.flag("glow", false);
        castsShadow = given.flag("castsShadow", true);
        outline = given.color("outline", Color.UNSET);
        shader = given.file("shader");
        if (!shader.isEmpty()) {
            uniforms = new TreeMap<>();
            for (Property property : given.given()) {
                uniforms.compute(property.name(), (name, old) -> Shaders.numbers(property.value()));
            }
        }
    }
}
