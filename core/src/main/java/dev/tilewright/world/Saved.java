package dev.tilewright.world;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field part of the game's state: saves keep it under its name. A {@link Property} is kept without this,
 * unless it is {@code transient}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Saved {
    /** Its name in a save, with which the field itself can be renamed. It is the field's own name otherwise. */
    String value() default "";
}
