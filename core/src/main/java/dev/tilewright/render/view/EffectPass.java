package dev.tilewright.render.view;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.effect.ViewEffects;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.RenderTarget;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.tiled.Color;

/** Runs another pass, by way of a render target if the view's camera has a shader or a built-in effect. */
public record EffectPass(RenderContext context, ViewEffects effects, Pass inner) implements Pass {
    @Override
    public void draw(View view) {
        QuadBatch batch = context.batch();
        Viewport area = view.viewport();
        RenderTarget world = ViewEffects.areOn(view.camera())
                ? context.targets().take(area.width(), area.height(), context.isSmooth())
                : null;
        view.target = world;
        view.applyTo(batch);
        // A picture in a picture covers what is there already.
        if (world != null || !view.camera().isMain()) {
            batch.clear(Color.BLACK.argb());
        }
        inner.draw(view);
        view.target = null;
        if (world != null) {
            view.applyTo(batch);
            effects.draw(world, view.camera(), view.own().pictures());
            context.targets().giveBack(world);
        }
    }
}
