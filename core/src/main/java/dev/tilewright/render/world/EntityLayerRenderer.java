package dev.tilewright.render.world;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.map.MapView;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.List;

/** Draws the entities of one layer from the back to the front, each at its place among the layer's scenery. */
final class EntityLayerRenderer {
    private final MapView view;
    private final SpriteRenderer spriteRenderer;
    private final BatchCanvas brush;
    private final DepthSorter sorter;
    private final SortedQuads deck;
    private final StaticObjects scenery;
    private final SpritePose pose = new SpritePose();
    private final List<Entity> members = new ArrayList<>();

    /** The line-up and the deck are room to work in, which all layers share. */
    EntityLayerRenderer(
            MapView view,
            SpriteRenderer spriteRenderer,
            BatchCanvas brush,
            DepthSorter sorter,
            SortedQuads deck,
            StaticObjects scenery) {
        this.view = view;
        this.spriteRenderer = spriteRenderer;
        this.brush = brush;
        this.sorter = sorter;
        this.deck = deck;
        this.scenery = scenery;
    }

    void clear() {
        members.clear();
    }

    /** Adds an entity for this frame. They come in the order of spawning, which settles ties. */
    void add(Entity entity) {
        members.add(entity);
    }

    void draw() {
        lineUp(view.painter());
        List<StaticObject> props = scenery.near(view.painter());
        int next = 0;
        for (int place = 0; place < sorter.size(); place++) {
            while (next < props.size() && props.get(next).isBehind(sorter.rank(place), memberAt(place))) {
                view.objects().draw(props.get(next++).object());
            }
            if (sorter.quad(place) != SortedQuads.NONE) {
                deck.draw(sorter.quad(place));
            } else {
                drawInFull(memberAt(place));
            }
        }
        while (next < props.size()) {
            view.objects().draw(props.get(next++).object());
        }
    }

    private Entity memberAt(int place) {
        return members.get(sorter.member(place));
    }

    private void lineUp(QuadBatch painter) {
        sorter.clear();
        deck.clear();
        for (int i = 0; i < members.size(); i++) {
            Entity entity = members.get(i);
            spriteRenderer.pose(entity, pose);
            // A callback may draw anywhere, so it is made wherever its entity is.
            boolean hasCallback = EntityState.of(entity).handles(Hook.DRAW);
            if (hasCallback || pose.shows(painter)) {
                long rank = scenery.rank(entity, pose.feet) + StaticObject.rankOf(pose.depth);
                sorter.add(rank, i, hasCallback ? SortedQuads.NONE : pose.addTo(deck));
            }
        }
        sorter.sort();
    }

    private void drawInFull(Entity entity) {
        spriteRenderer.pose(entity, pose);
        if (pose.shows(view.painter())) {
            spriteRenderer.draw(pose);
        }
        // A script knows only where its entity is at the tick, so what it draws is made to glide along.
        brush.shift(pose.glideX, pose.glideY);
        Simulation.of(entity.world()).draw(EntityState.of(entity), Hook.DRAW, brush);
    }
}
