package dev.tilewright.world.internal.types;

import dev.tilewright.Difference;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a built-in type that earlier games do not get, since their maps may use its name for something else. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OnlyWith {
    Difference value();
}
