package dev.tilewright.world.internal.builtin;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.OnlyWith;
import dev.tilewright.world.view.Light;
import java.util.function.Consumer;

/**
 * A light at its middle, which is added to the map's ambient. Its {@code light} starts from these properties, which
 * from then on are other names for that light's fields.
 */
@EntityType("light")
@OnlyWith(Difference.PICTURE_PROPERTIES)
public class Lamp extends Entity {
    /** The radius of one that names none. */
    public static final double RADIUS = 96;

    @Property(description = "The pixels at which it has faded to nothing. For a sun, the length of the shadows.")
    double radius = RADIUS;

    @Property(description = "Its colour.")
    Color color = Color.WHITE;

    @Property(
            description = "Below 1 it is dimmer. Above 1, up to 3, it makes pictures brighter than their own colours.")
    double strength = 1;

    @Property(description = "Whether solids block it.")
    boolean shadows;

    @Property(description = "How blurred the edges of its shadows and its cone are, from 0 to 1.")
    double softness = 0.5;

    @Property(description = "How much it wavers like a flame, from 0 to 1.")
    double flicker;

    @Property(description = "Where a cone, a picture or a sun points, in degrees clockwise from the right.")
    double angle;

    @Property(description = "The degrees that it shines over; less than 360 makes it a cone.")
    double spread = 360;

    @Property(description = "Whether it shines evenly on the whole map, from one direction.")
    boolean sun;

    @Property(file = true, description = "A picture that it shines in the shape and colours of.")
    String picture = "";

    /** Made by the registry. */
    public Lamp() {}

    /** Gives a light these properties. */
    public void copyTo(Light light) {
        light.radius = radius;
        light.color = color;
        light.strength = strength;
        light.shadows = shadows;
        light.softness = softness;
        light.flicker = flicker;
        light.angle = angle;
        light.spread = spread;
        light.sun = sun;
        light.show(picture);
    }

    /** The pixels at which it has faded to nothing. For a sun, the length of the shadows. */
    @Exposed(field = true)
    double radius() {
        Light light = EntityState.of(this).light;
        return light == null ? radius : light.radius;
    }

    void setRadius(double value) {
        write(light -> light.radius = value, () -> radius = value);
    }

    /** Its colour. */
    @Exposed(field = true)
    Color color() {
        Light light = EntityState.of(this).light;
        return light == null ? color : light.color;
    }

    void setColor(Color value) {
        write(light -> light.color = value, () -> color = value);
    }

    /** Below 1 it is dimmer. Above 1, up to 3, it makes pictures brighter than their own colours. */
    @Exposed(field = true)
    double strength() {
        Light light = EntityState.of(this).light;
        return light == null ? strength : light.strength;
    }

    void setStrength(double value) {
        write(light -> light.strength = value, () -> strength = value);
    }

    /** Whether solids block it. */
    @Exposed(field = true)
    boolean shadows() {
        Light light = EntityState.of(this).light;
        return light == null ? shadows : light.shadows;
    }

    void setShadows(boolean value) {
        write(light -> light.shadows = value, () -> shadows = value);
    }

    /** How blurred the edges of its shadows and its cone are, from 0 to 1. */
    @Exposed(field = true)
    double softness() {
        Light light = EntityState.of(this).light;
        return light == null ? softness : light.softness;
    }

    void setSoftness(double value) {
        write(light -> light.softness = value, () -> softness = value);
    }

    /** How much it wavers like a flame, from 0 to 1. */
    @Exposed(field = true)
    double flicker() {
        Light light = EntityState.of(this).light;
        return light == null ? flicker : light.flicker;
    }

    void setFlicker(double value) {
        write(light -> light.flicker = value, () -> flicker = value);
    }

    /** Where a cone, a picture or a sun points, in degrees clockwise from the right. */
    @Exposed(field = true)
    double angle() {
        Light light = EntityState.of(this).light;
        return light == null ? angle : light.angle;
    }

    void setAngle(double value) {
        write(light -> light.angle = value, () -> angle = value);
    }

    /** The degrees that it shines over; less than 360 makes it a cone. */
    @Exposed(field = true)
    double spread() {
        Light light = EntityState.of(this).light;
        return light == null ? spread : light.spread;
    }

    void setSpread(double value) {
        write(light -> light.spread = value, () -> spread = value);
    }

    /** Whether it shines evenly on the whole map, from one direction. */
    @Exposed(field = true)
    boolean sun() {
        Light light = EntityState.of(this).light;
        return light == null ? sun : light.sun;
    }

    void setSun(boolean value) {
        write(light -> light.sun = value, () -> sun = value);
    }

    /** A picture that it shines in the shape and colours of. */
    @Exposed(field = true)
    String picture() {
        Light light = EntityState.of(this).light;
        return light == null ? picture : light.picture();
    }

    void setPicture(String value) {
        write(light -> light.show(value), () -> picture = value);
    }

    private void write(Consumer<Light> ofLight, Runnable ofProperty) {
        Light light = EntityState.of(this).light;
        if (light == null) {
            ofProperty.run();
        } else {
            ofLight.accept(light);
        }
    }
}
