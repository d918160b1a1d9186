package dev.tilewright.world;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class one of the game's {@link Services}. It is found as entity types are, made once for each game, and handed
 * to the constructors that ask for it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Service {
    /** The name of the global through which scripts reach its {@link Exposed} members; by default as {@code questLog}. */
    String value() default "";
}
