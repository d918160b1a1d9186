package dev.tilewright.world.internal.builtin;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;
import dev.tilewright.world.internal.types.OnlyWith;
import dev.tilewright.world.view.Light;

/** A light at its middle, which is added to the map's ambient. Its {@code light} starts from these properties. */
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
}
