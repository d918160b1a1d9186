package dev.tilewright.world;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a subclass of {@link Entity} a type that maps and scripts can spawn. The class is found in the game's
 * {@code scripts/java} or on the class path, and its one constructor is handed the {@link Services} that it asks for.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface EntityType {
    /** The type's name. By default {@code TreasureChest} is {@code treasure_chest}. */
    String value() default "";

    /** Earlier names, which maps and saves may still use. */
    String[] aliases() default {};

    /** Whether it is meant to take the place of an earlier type of the same name. */
    boolean overrides() default false;

    /** Whether its entities travel from map to map. */
    boolean persistent() default false;

    /** The version of what its entities keep. Those from a save with a lower one get {@link Entity#migrate}. */
    int version() default 0;
}
