package dev.tilewright.world;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets scripts, timers and other entities reach a field or method by its name. Nothing else of a Java object can be
 * reached. An {@link IllegalArgumentException} or {@link IllegalStateException} becomes an error at the calling
 * script's line.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Exposed {
    /** Whether a method with no parameters reads as a field. {@code setSpeed} then writes {@code speed}. */
    boolean field() default false;

    /** Whether the method leaves the game's state as it is, so that {@code draw} may call it. */
    boolean query() default false;

    /** What scripts call a method, if not by its Java name. It does not bear on fields. */
    String name() default "";
}
