package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.builtin.Lamp;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.view.PictureProperties;
import dev.tilewright.world.internal.view.Shaders;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A light at an entity's middle, which is added to the map's ambient. It is only seen, and changes nothing in play. */
public final class Light {
    /** The pixels at which it has faded to nothing, up to 4096; 0 is off. For a sun, the length of the shadows. */
    @Exposed
    @Saved("radius")
    public double radius;

    /** Its colour. */
    @Exposed
    @Saved("color")
    public Color color = Color.WHITE;

    /** Below 1 it is dimmer. Above 1, up to 3, it makes pictures brighter than their own colours. */
    @Exposed
    @Saved("strength")
    public double strength = 1;

    /** Whether solids block it. */
    @Exposed
    @Saved("shadows")
    public boolean shadows;

    /** How blurred the edges of its shadows and its cone are, from 0 to 1. */
    @Exposed
    @Saved("softness")
    public double softness = 0.5;

    /** How much it wavers like a flame, from 0 to 1. */
    @Exposed
    @Saved("flicker")
    public double flicker;

    /** Where a cone, a picture or a sun points, in degrees clockwise from the right. */
    @Exposed
    @Saved("angle")
    public double angle;

    /** The degrees that it shines over; less than 360 makes it a cone, or spotlight. */
    @Exposed
    @Saved("spread")
    public double spread = 360;

    /** Whether it is a directional light, which shines evenly on the whole map. */
    @Exposed
    @Saved("sun")
    public boolean sun;

    /** Pixels by which it is to the right of the middle. */
    @Exposed
    @Saved("offsetX")
    public double offsetX;

    /** Pixels by which it is below the middle. */
    @Exposed
    @Saved("offsetY")
    public double offsetY;

    @Saved("picture")
    private String picture = "";

    private final @Nullable EntityState entity;

    /** The light of an entity, as its properties in Tiled describe it. */
    @Internal
    public Light(EntityState entity) {
        this.entity = entity;
        if (entity.api instanceof Lamp lamp) {
            lamp.copyTo(this);
        } else {
            read(new PictureProperties(PictureProperties.of(entity), entity.simulation), "light");
        }
    }

    /** One that belongs to no entity. */
    @Internal
    public Light() {
        entity = null;
    }

    /** The path of a picture that it shines in the shape and colours of, or the empty text. */
    @Exposed(field = true)
    public String picture() {
        return picture;
    }

    /** Stretches a picture over its whole reach, in place of the round fade; the empty text takes that away. */
    public void setPicture(@Nullable String path) {
        if (entity != null) {
            entity.simulation().checkMayChange();
        }
        picture = Shaders.existing(Objects.requireNonNull(entity).simulation, "picture", path, picture);
    }

    /** Takes a picture that may be missing, which has then been reported. */
    @Internal
    public void show(String path) {
        picture = path;
    }

    /** Takes each field from the property whose name is the prefix and the field's. */
    @Internal
    public Light read(PictureProperties given, String prefix) {
        radius = given.number(prefix + "radius", radius);
        color = given.color(prefix + "color", color);
        strength = given.number(prefix + "strength", strength);
        shadows = given.flag(prefix + "shadows", shadows);
        softness = given.number(prefix + "softness", softness);
        flicker = given.number(prefix + "flicker", flicker);
        angle = given.number(prefix + "angle", angle);
        spread = given.number(prefix + "spread", spread);
        offsetX = given.number(prefix + "offsetX", offsetX);
        offsetY = given.number(prefix + "offsetY", offsetY);
        picture = given.file(prefix + "picture");
        return this;
    }
}
