package dev.tilewright.world;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a field of an entity as a property: Tiled sets it, scripts see it, and saves keep it. The field's initial
 * value is the default. Its type is a boolean, number, String, Color, enum, Set of an enum, Entity class, record (for a
 * Tiled class), Map, Object, or a List of one of these.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.RECORD_COMPONENT})
public @interface Property {
    /** The name in Tiled, where it is not the field's. */
    String name() default "";

    /** What it is for, for editors to show. */
    String description() default "";

    /** Whether a String is a file, which arrives as a path from the game's folder. */
    boolean file() default false;

    /** Whether it is an error for an object to leave it out. */
    boolean required() default false;
}
