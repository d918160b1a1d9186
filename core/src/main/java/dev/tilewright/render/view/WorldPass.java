package dev.tilewright.render.view;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.world.Scene.Tier;
import dev.tilewright.tiled.Color;

/** Draws a view's background and its maps, with their entities and particles. */
public record WorldPass(QuadBatch painter) implements Pass {
    private static final Tier[] TIERS = Tier.values();

    @Override
    public void draw(View view) {
        for (int i = 0; i < view.size(); i++) {
            view.look(painter, i);
            view.scene(i).prepare(view.share());
        }
        Color background = view.scene(0).background();
        if (background.isSet()) {
            painter.cover(background.argb());
        }
        for (Tier tier : TIERS) {
            for (int i = 0; i < view.size(); i++) {
                view.scene(i).draw(tier);
            }
        }
    }
}
