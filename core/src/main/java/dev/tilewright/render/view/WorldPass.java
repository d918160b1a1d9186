package dev.tilewright.render.view;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.world.Scene;
import dev.tilewright.render.world.Scene.DrawTier;
import dev.tilewright.render.world.SceneMerger;
import dev.tilewright.render.world.SceneTools;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.types.Hook;
import java.util.List;

/** Draws a view's background and its maps, with their entities and particles, and then what the systems draw. */
public final class WorldPass implements Pass {
    private static final DrawTier[] TIERS = DrawTier.values();

    private final SceneTools tools;
    private final SceneMerger merger = new SceneMerger();

    public WorldPass(SceneTools tools) {
        this.tools = tools;
    }

    @Override
    public void draw(View view) {
        QuadBatch batch = tools.context().batch();
        List<Scene> scenes = view.scenes();
        Scene own = view.own();
        view.applyTo(batch);
        tools.canvas().onGround(view.camera().width(), view.camera().height());
        tools.uniforms().set(own.time(), view.camera().uniforms());
        batch.setLight(view.light, view.ambient);
        Color background = own.background();
        if (background.isSet()) {
            batch.cover(background.argb());
        }
        for (DrawTier tier : TIERS) {
            if (tier == DrawTier.ENTITIES && scenes.size() > 1) {
                merger.draw(scenes);
                continue;
            }
            for (int i = 0; i < scenes.size(); i++) {
                scenes.get(i).draw(tier);
            }
        }
        own.lendToCanvas();
        tools.callSystems(
                Hook.DRAW,
                tools.canvas().onGround(view.camera().width(), view.camera().height()));
        batch.setLight(null, Colors.WHITE);
    }
}
