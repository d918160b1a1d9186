package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.Shaders;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The post-processing that every camera has. It changes the view below the HUD, and all of it is off at first. */
public abstract class CameraEffects {
    /** How much what is bright glows into its surroundings, from 0 for not at all; 1 is plenty. */
    @Exposed
    @Saved("bloom")
    public double bloom;

    /** How dark the corners are, from 0 to 1. */
    @Exposed
    @Saved("vignette")
    public double vignette;

    /** Colour grading: what is added to every channel, from -1 to 1. */
    @Exposed
    @Saved("brightness")
    public double brightness;

    /** Colour grading: -1 is flat grey, 0 changes nothing, and more is harder. */
    @Exposed
    @Saved("contrast")
    public double contrast;

    /** Colour grading: -1 is black and white, 0 changes nothing, and more is more vivid. */
    @Exposed
    @Saved("saturation")
    public double saturation;

    /** Colour grading: a colour that the whole view is multiplied with, lit or not. */
    @Exposed
    @Saved("tint")
    public Color tint = Color.WHITE;

    @Saved("lut")
    private String lut = "";

    @Saved("shader")
    private String shader = "";

    /** It is replaced, and never changed. */
    @Saved("uniforms")
    private Map<String, List<Double>> uniforms = Map.of();

    final World world;

    CameraEffects(World world) {
        this.world = world;
    }

    /** The path of the fragment shader that the view is drawn through, below the HUD, or the empty text. */
    @Exposed(field = true)
    public String shader() {
        return shader;
    }

    /** Draws the view through a shader, or with the empty text or none without. */
    public void setShader(@Nullable String path) {
        checkMayChange();
        shader = Shaders.existing(Simulation.of(world), "shader", path, shader);
    }

    /** Sets a uniform of every shader in the view that has no value of its own for it, as {@code sprite:uniform} does. */
    @Exposed
    public void uniform(String name, @Nullable Object value) {
        checkMayChange();
        uniforms = Shaders.with(Simulation.of(world), uniforms, name, value);
    }

    /** Colour grading: the path of a colour lookup table, such as a strip of 256×16 pixels, or the empty text. */
    @Exposed(field = true)
    public String lut() {
        return lut;
    }

    /** Grades the view by a lookup table, or with the empty text or none not. */
    public void setLut(@Nullable String path) {
        checkMayChange();
        lut = Shaders.existing(Simulation.of(world), "picture", path, lut);
    }

    /** What {@link #uniform} has set. */
    @Internal
    public Map<String, List<Double>> uniforms() {
        return uniforms;
    }

    final void checkMayChange() {
        Simulation.of(world).checkMayChange();
    }
}
