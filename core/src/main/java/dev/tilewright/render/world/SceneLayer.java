package dev.tilewright.render.world;

import dev.tilewright.render.effect.EffectPainter;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.map.LayerView;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.view.Canvas;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A layer of a map in play: its tiles or picture, its entities, and the effects on them all. */
final class SceneLayer {
    final LayerView view;
    final EntityLayerRenderer entities;
    final @Nullable DrawEffects effects;

    /** For a tile layer with {@code ySort}, the layer among whose entities its cells are drawn. */
    @Nullable
    SceneLayer sortedWith;

    private final SceneTools tools;
    private final MapView map;

    SceneLayer(
            SceneTools tools,
            MapView map,
            LayerView view,
            EntityLayerRenderer entities,
            @Nullable DrawEffects effects) {
        this.tools = tools;
        this.map = map;
        this.view = view;
        this.entities = entities;
        this.effects = effects;
    }

    /** Whether its cells are sorted in this frame. They are drawn as usual while the other layer is hidden. */
    boolean isSorted() {
        return sortedWith != null && sortedWith.view.shown();
    }

    void draw() {
        if (!view.shown()) {
            return;
        }
        map.enter(view);
        EffectPainter effectPainter = tools.effects();
        boolean lit = EffectPainter.isLit(effects);
        if (effects != null && effectPainter.shades(effects)) {
            // Sprites may be lit each in its own way. Tiles are lit afterwards, with what the shader adds to them.
            boolean litFirst = view.layer() instanceof ObjectLayer;
            effectPainter.captureLayer();
            drawContents(Style.PLAIN, lit && litFirst);
            effectPainter.finishLayer(effects, view.style(), !litFirst);
        } else {
            drawContents(effectPainter.styleOf(effects, view.style()), lit);
        }
        effectPainter.use(null, Style.PLAIN, true);
        Consumer<Canvas> hook = tools.afterLayers().get(view.layer().name());
        if (hook != null) {
            tools.canvas().shift(0, 0);
            hook.accept(tools.canvas());
            tools.canvas().resetState();
        }
    }

    private void drawContents(Style style, boolean lit) {
        tools.effects().use(null, style, lit);
        if (!isSorted()) {
            view.drawOwn();
        }
        entities.draw(style, lit);
    }
}
