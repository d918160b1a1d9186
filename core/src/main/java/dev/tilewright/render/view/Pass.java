package dev.tilewright.render.view;

/** One step in drawing a view. Each frame runs them all, in order, for each view. */
public interface Pass {
    void draw(View view);

    default void dispose() {}
}
