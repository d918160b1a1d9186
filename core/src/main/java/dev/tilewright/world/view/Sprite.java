package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.time.FrameListener;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.internal.view.Shaders;
import dev.tilewright.world.internal.view.SpriteAnimator;
import dev.tilewright.world.internal.view.SpritePart;
import dev.tilewright.world.internal.view.SpriteParts;
import dev.tilewright.world.internal.view.SpriteSlices;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How an entity looks. It starts as Tiled shows the entity's object. Any other picture stands on the middle of the
 * bottom of the entity's box.
 */
public final class Sprite {
    /** Whether it is drawn. */
    @Exposed
    @Saved("visible")
    public boolean visible;

    /** From 0 for clear to 1 for opaque. */
    @Exposed
    @Saved("alpha")
    public double alpha;

    /** A colour that its pixels are multiplied with; white leaves them as they are. */
    @Exposed
    @Saved("tint")
    public Color tint = Color.WHITE;

    /** Whether it is mirrored left to right. */
    @Exposed
    @Saved("flipX")
    public boolean flipX;

    /** Whether it is mirrored top to bottom. */
    @Exposed
    @Saved("flipY")
    public boolean flipY;

    /** Degrees clockwise around the pivot. */
    @Exposed
    @Saved("rotation")
    public double rotation;

    /** How many times larger it is drawn, from the pivot. */
    @Exposed
    @Saved("scale")
    public double scale = 1;

    /** How many times wider it is drawn, on top of the scale. */
    @Exposed
    @Saved("scaleX")
    public double scaleX = 1;

    /** How many times taller it is drawn, on top of the scale. */
    @Exposed
    @Saved("scaleY")
    public double scaleY = 1;

    /** The pivot's place across the box, from 0 to 1. It is the middle, unless the object was rotated in Tiled. */
    @Exposed
    @Saved("pivotX")
    public double pivotX = 0.5;

    /** The pivot's place down the box, from 0 to 1. */
    @Exposed
    @Saved("pivotY")
    public double pivotY = 0.5;

    /** Pixels by which it is drawn to the right of its box. */
    @Exposed
    @Saved("offsetX")
    public double offsetX;

    /** Pixels by which it is drawn below its box. It does not change what is in front, so it suits a hop. */
    @Exposed
    @Saved("offsetY")
    public double offsetY;

    /** Its z-index: pixels added to its feet when a layer is y-sorted, so that more is further in front. */
    @Exposed
    @Saved("depth")
    public double depth;

    @Saved("layer")
    private String layer = "";

    @Saved("reel")
    private final SpriteAnimator animator;

    private final Entity entity;

    /** The sprite of an entity. */
    @Internal
    public Sprite(Entity entity) {
        this.entity = entity;
        animator = new SpriteAnimator(entity);
        MapObject object = EntityState.of(entity).object;
        visible = object == null || object.visible();
        alpha = object == null ? 1 : object.opacity();
        flipX = (EntityState.of(entity).tileFlags & Gid.FLIPPED_HORIZONTALLY) != 0;
        flipY = (EntityState.of(entity).tileFlags & Gid.FLIPPED_VERTICALLY) != 0;
        if (object != null && object.rotation() != 0) {
            rotation = object.rotation();
            pivotX = object.anchor().x();
            pivotY = object.anchor().y();
        }
    }

    /** Shows a whole picture, by its path from the game's folder. */
    @Exposed
    public void image(String path) {
        checkMayChange();
        animator.setSheet(path, 0, 0);
        animator.show(0);
    }

    /** Takes its frames from a picture, which is cut into frames of this size. They count from 0, row by row. */
    @Exposed
    public void sheet(String path, int frameWidth, int frameHeight) {
        checkMayChange();
        animator.setSheet(path, (int) Options.within("the frame's width", frameWidth, 1, 65_536), (int)
                Options.within("the frame's height", frameHeight, 1, 65_536));
    }

    /**
     * Takes its frames and animations from an {@code .aseprite} file, a libGDX {@code .atlas}, or Aseprite's or
     * TexturePacker's JSON. Frames count from 0 in the file's order. An animation that the atlas has too goes on.
     */
    @Exposed
    public void atlas(String path) {
        checkMayChange();
        animator.setAtlas(path, "");
    }

    /** The same with one layer or group of an {@code .aseprite} file, even a hidden one. */
    @Exposed
    public void atlas(String path, String layer) {
        checkMayChange();
        animator.setAtlas(path, layer);
    }

    /** The frame of the sheet or atlas that shows, or with no sheet the id of the tile in its tileset. */
    @Exposed(field = true)
    public int frame() {
        return animator.frame();
    }

    /** Stops any animation, and shows a frame of the sheet or a tile of the entity's own tileset. */
    public void setFrame(int frame) {
        checkMayChange();
        animator.show(frame);
    }

    /** Names a list of frames, to be played at so many frames a second. */
    @Exposed
    public void animation(String name, List<Integer> frames, double fps) {
        checkMayChange();
        animator.define(name, frames, fps);
    }

    /** Gives an animation of its atlas so many frames a second, in place of the file's durations. */
    @Exposed
    public void animation(String name, double fps) {
        checkMayChange();
        animator.retime(name, fps);
    }

    /**
     * Loops an animation: one named with {@code animation}, one of its atlas, or the tile of the map's tilesets whose property
     * {@code name} or whose type is that text. If it is playing already, it goes on.
     */
    @Exposed
    public void play(String name) {
        checkMayChange();
        animator.play(name, true);
    }

    /** Plays an animation once and stays on its last frame. Returns the seconds that it takes, for {@code wait}. */
    @Exposed
    public double playOnce(String name) {
        checkMayChange();
        animator.play(name, false);
        return animator.speed() > 0 ? animator.length() / animator.speed() : 0;
    }

    /** The name of the animation that it shows, or the empty text. */
    @Exposed(field = true)
    public String playing() {
        return animator.playing();
    }

    /** How far the animation has come: 0 at its first frame, 1 at its second, and so on. */
    @Exposed(field = true)
    public int step() {
        return animator.step();
    }

    /** Calls a method of its entity with the animation's name and the step, each time that a step begins. */
    @Exposed
    public Activity onFrame(String method) {
        return FrameListener.add(entity, "", 0, method, null);
    }

    /** The same with a function. */
    @Exposed
    public Activity onFrame(Consumer<List<@Nullable Object>> action) {
        return FrameListener.add(entity, "", 0, "", action);
    }

    /** Calls a method of its entity each time that an animation comes to a step, as when a sword strikes. */
    @Exposed
    public Activity onFrame(String animation, int step, String method) {
        return FrameListener.add(entity, animation, step, method, null);
    }

    /** The same with a function. */
    @Exposed
    public Activity onFrame(String animation, int step, Consumer<List<@Nullable Object>> action) {
        return FrameListener.add(entity, animation, step, "", action);
    }

    /**
     * Where a slice of its atlas is in the world in this frame, or nothing if the frame lacks it. It is flipped, scaled and
     * moved with the picture, but not rotated.
     */
    @Exposed(query = true)
    public @Nullable Box slice(String name) {
        return SpriteSlices.inWorld(this, name);
    }

    /** Adds a picture, sheet or atlas that follows its frames, such as a hat. It replaces a part of the same name. */
    @Exposed
    public void part(String name, String path) {
        part(name, path, Map.of());
    }

    /**
     * The same with the options {@code behind}, {@code tint}, {@code offsetX}, {@code offsetY}, {@code slice} (of the
     * sprite's atlas, to stand on), {@code layer} (of an Aseprite file), and {@code frameWidth} and {@code frameHeight}.
     */
    @Exposed
    public void part(String name, String path, Map<String, ?> options) {
        checkMayChange();
        animator.setParts(
                SpriteParts.with(animator, SpritePart.of(name, path, options), Simulation.of(entity.world())));
    }

    /** Takes a part off, if it has one of that name. */
    @Exposed
    public void removePart(String name) {
        checkMayChange();
        animator.setParts(animator.parts().stream()
                .filter(part -> !part.name().equals(name))
                .toList());
    }

    /** Whether an animation that is played once has come to its end. */
    @Exposed(field = true)
    public boolean finished() {
        return animator.finished();
    }

    /** How many times as fast it animates; 0 holds it still. */
    @Exposed(field = true)
    public double speed() {
        return animator.speed();
    }

    /** Changes the pace from the present frame on. */
    public void setSpeed(double speed) {
        checkMayChange();
        animator.setSpeed(Options.within("speed", speed, 0, 1000));
    }

    /** The name of the layer that it has been moved to, or the empty text while it is in its own. */
    @Exposed(field = true)
    public String layer() {
        return layer;
    }

    /** Draws it with another layer of the map, above that layer's tiles. */
    public void setLayer(String name) {
        checkMayChange();
        List<String> names =
                entity.world().tileMap().allLayers().stream().map(Layer::name).toList();
        if (!name.isEmpty() && !names.contains(name)) {
            throw new IllegalArgumentException(
                    "the map has no layer " + Wording.quote(name) + Wording.didYouMean(name, names));
        }
        layer = name;
    }

    /** The light that its entity gives. Scripts have it as {@code self.light}. */
    public Light light() {
        return EntityState.of(entity).light();
    }

    /** Whether it is darkened where no light is. An unlit one always shows its own colours. */
    @Exposed(field = true)
    public boolean lit() {
        return effects().lit;
    }

    /** Makes it take light, or go without. */
    public void setLit(boolean lit) {
        checkMayChange();
        effects().lit = lit;
    }

    /** Whether it is unlit and added to what is behind it, as a flame or a ghost is. */
    @Exposed(field = true)
    public boolean glow() {
        return effects().glow;
    }

    /** Makes it glow, or not. */
    public void setGlow(boolean glow) {
        checkMayChange();
        effects().glow = glow;
    }

    /** Whether its entity blocks lights with {@code shadows} while it is solid. */
    @Exposed(field = true)
    public boolean castsShadow() {
        return effects().castsShadow;
    }

    /** Makes it cast shadows, or let light through. */
    public void setCastsShadow(boolean casts) {
        checkMayChange();
        effects().castsShadow = casts;
    }

    /** The path of the fragment shader that it is drawn with, or the empty text. */
    @Exposed(field = true)
    public String shader() {
        return effects().shader;
    }

    /** Draws it with a shader, or with the empty text or none without. */
    public void setShader(@Nullable String path) {
        checkMayChange();
        effects().shader = Shaders.existing(Simulation.of(entity.world()), "shader", path, shader());
    }

    /** Sets a uniform of its shader to a number, true or false, a colour, or a list of up to four numbers. */
    @Exposed
    public void uniform(String name, @Nullable Object value) {
        checkMayChange();
        effects().uniforms = Shaders.with(Simulation.of(entity.world()), effects().uniforms, name, value);
    }

    /** The colour of a line of one pixel around its picture, if it has one. */
    @Exposed(field = true)
    public @Nullable Color outline() {
        return effects().outline.isSet() ? effects().outline : null;
    }

    /** Draws an outline, or with no colour none. */
    public void setOutline(@Nullable Color color) {
        checkMayChange();
        effects().outline = color == null ? Color.UNSET : color;
    }

    /** Fills its picture with a colour that is gone after so many seconds: a hit flash. */
    @Exposed
    public void flash(Color color, double seconds) {
        checkMayChange();
        effects().flashSeconds = Options.seconds(seconds);
        effects().flashEnd = entity.world().time() + seconds;
        effects().flashColor = color;
    }

    /** Swaps each of up to 32 colours of its picture for another. An empty table gives it its own again. */
    @Exposed
    public void palette(Map<String, Color> swaps) {
        effects().setPalette(swaps);
    }

    /** Whose look this is. */
    @Internal
    public Entity entity() {
        return entity;
    }

    /** Which picture it shows. */
    @Internal
    public SpriteAnimator animator() {
        return animator;
    }

    private DrawEffects effects() {
        return EntityState.of(entity).effects();
    }

    private void checkMayChange() {
        EntityState.of(entity).simulation().checkMayChange();
    }
}
