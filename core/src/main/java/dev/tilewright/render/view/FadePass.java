package dev.tilewright.render.view;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;

/** Covers a view with its camera's fade. */
public record FadePass(QuadBatch batch) implements Pass {
    @Override
    public void draw(View view) {
        if (view.fade() > 0) {
            view.applyTo(batch);
            batch.cover(Colors.fade(view.camera().fadeColor.argb(), view.fade()));
        }
    }
}
