package dev.tilewright.world.internal.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that a snapshot copies and puts back, but that a save holds in a form of its own or has no use for. What
 * the field holds is followed as if it were saved. On a class it marks every field, but for the transient ones.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface InSnapshots {
    /** False if only the reference is copied, since what it leads to never changes or is met elsewhere. */
    boolean followed() default true;
}
