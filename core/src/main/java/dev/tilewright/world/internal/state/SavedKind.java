package dev.tilewright.world.internal.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names one of the engine's classes for saves, where a field may hold several: an activity, or anything else that
 * scripts can keep. A load makes it with its simplest constructor, which is handed the services that it asks for.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SavedKind {
    String value();
}
