package dev.tilewright.render.world;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.map.MapView;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Hook;
import java.util.ArrayList;
import java.util.List;

/** Draws the entities of one layer from the back to the front, each at its place among the layer's scenery. */
final class EntityLayerRenderer {
    private final MapView view;
    private final SpriteRenderer poser;
    private final BatchCanvas brush;
    private final DepthSorter lineup;
    private final SortedQuads deck;
    private final StaticObjects scenery;
    private final SpritePose figure = new SpritePose();
    private final List<Entity> members = new ArrayList<>();

    /** The line-up and the deck are room to work in, which all layers share. */
    EntityLayerRenderer(
            MapView view,
            SpriteRenderer poser,
            BatchCanvas brush,
            DepthSorter lineup,
            SortedQuads deck,
            StaticObjects scenery) {
        this.view = view;
        this.poser = poser;
        this.brush = brush;
        this.lineup = lineup;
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
        for (int place = 0; place < lineup.size(); place++) {
            while (next < props.size() && props.get(next).isBehind(lineup.rank(place), memberAt(place))) {
                view.objects().draw(props.get(next++).object());
            }
            if (lineup.quad(place) != SortedQuads.NONE) {
                deck.draw(lineup.quad(place));
            } else {
                drawInFull(memberAt(place));
            }
        }
        while (next < props.size()) {
            view.objects().draw(props.get(next++).object());
        }
    }

    private Entity memberAt(int place) {
        return members.get(lineup.member(place));
    }

    private void lineUp(QuadBatch painter) {
        lineup.clear();
        deck.clear();
        for (int i = 0; i < members.size(); i++) {
            Entity entity = members.get(i);
            poser.pose(entity, figure);
            // A callback may draw anywhere, so it is made wherever its entity is.
            boolean hasCallback = Backstage.handles(entity, Hook.DRAW);
            if (hasCallback || figure.shows(painter)) {
                long rank = scenery.rank(entity, figure.feet) + StaticObject.rankOf(figure.depth);
                lineup.add(rank, i, hasCallback ? SortedQuads.NONE : figure.addTo(deck));
            }
        }
        lineup.sort();
    }

    private void drawInFull(Entity entity) {
        poser.pose(entity, figure);
        if (figure.shows(view.painter())) {
            poser.draw(figure);
        }
        // A script knows only where its entity is at the tick, so what it draws is made to glide along.
        brush.shift(figure.glideX, figure.glideY);
        Backstage.draw(entity, Hook.DRAW, brush);
    }
}
