package dev.tilewright.render.world;

import dev.tilewright.render.effect.EffectPainter;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.map.LayerView;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.view.Canvas;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A layer of a map in play: its tiles or picture, its entities, and the effects on them all. */
final class SceneLayer {
    final LayerView view;
    final EntityLayerRenderer entities;

    /** Whether entities are spawned on it unless they name another. */
    final boolean hasActors;

    /** For a tile layer with {@code ySort}, the layer among whose entities its cells are drawn. */
    @Nullable
    SceneLayer sortedWith;

    private final SceneTools tools;
    private final MapView map;
    private final MapInstance instance;
    private final @Nullable DrawEffects placed;

    SceneLayer(
            SceneTools tools,
            MapInstance instance,
            MapView map,
            LayerView view,
            EntityLayerRenderer entities,
            @Nullable DrawEffects placed) {
        this.tools = tools;
        this.map = map;
        this.view = view;
        this.entities = entities;
        this.instance = instance;
        this.placed = placed;
        hasActors = view.layer() == instance.defaults.actorLayer();
    }

    String name() {
        return view.layer().name();
    }

    /** Those of its properties, with what scripts have set. */
    @Nullable
    DrawEffects effects() {
        return view.layer() instanceof GroupLayer ? null : instance.layers.effects(view.layer(), placed);
    }

    /** Whether its cells are sorted in this frame. They are drawn as usual while the other layer is hidden. */
    boolean isSorted() {
        return sortedWith != null && sortedWith.view.shown();
    }

    /** Whether it has something to sort among another map's layer. A layer's shader needs a picture of it alone. */
    boolean canMerge() {
        return view.shown()
                && view.layer() instanceof ObjectLayer
                && !entities.isEmpty()
                && !tools.effects().shades(effects());
    }

    void draw() {
        if (!view.shown()) {
            return;
        }
        DrawEffects effects = effects();
        EffectPainter effectPainter = tools.effects();
        if (effects != null && effectPainter.shades(effects)) {
            // Sprites may be lit each in its own way. Tiles are lit afterwards, with what the shader adds to them.
            boolean litFirst = view.layer() instanceof ObjectLayer;
            boolean lit = litFirst && EffectPainter.isLit(effects);
            map.enter(view);
            effectPainter.captureLayer();
            begin(Style.PLAIN, lit);
            entities.drawUpTo(EntityLayerRenderer.DONE, Style.PLAIN, lit);
            effectPainter.finishLayer(effects, view.style(), !litFirst);
        } else {
            begin();
            drawUpTo(EntityLayerRenderer.DONE);
        }
        end();
    }

    /** The first step of drawing it with no shader: its tiles or picture. */
    void begin() {
        map.enter(view);
        begin(style(), EffectPainter.isLit(effects()));
    }

    /** The second step, which may come in parts: its entities, up to a rank. */
    void drawUpTo(long rank) {
        Style style = style();
        boolean lit = EffectPainter.isLit(effects());
        map.setView(view);
        tools.effects().use(null, style, lit);
        entities.drawUpTo(rank, style, lit);
    }

    /** The last step: what the host application draws after it. */
    void end() {
        tools.effects().use(null, Style.PLAIN, true);
        Consumer<Canvas> hook = tools.afterLayers().get(name());
        if (hook != null) {
            map.setView(view);
            tools.canvas().shift(0, 0);
            hook.accept(tools.canvas());
            tools.canvas().resetState();
        }
    }

    private Style style() {
        return tools.effects().styleOf(effects(), view.style());
    }

    private void begin(Style style, boolean lit) {
        tools.effects().use(null, style, lit);
        if (!isSorted()) {
            view.drawOwn();
        }
        entities.sort();
    }
}
