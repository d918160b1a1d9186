package dev.tilewright.render.world;

import dev.tilewright.render.gl.Deck;
import dev.tilewright.render.gl.Painter;
import dev.tilewright.render.map.MapView;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Hook;
import java.util.ArrayList;
import java.util.List;

/** Draws the entities of one layer from the back to the front, each at its place among the layer's scenery. */
final class Troupe {
    private final MapView view;
    private final Poser poser;
    private final Brush brush;
    private final Lineup lineup;
    private final Deck deck;
    private final Scenery scenery;
    private final Figure figure = new Figure();
    private final List<Entity> members = new ArrayList<>();

    /** The line-up and the deck are room to work in, which all layers share. */
    Troupe(MapView view, Poser poser, Brush brush, Lineup lineup, Deck deck, Scenery scenery) {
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
        List<Prop> props = scenery.near(view.painter());
        int next = 0;
        for (int place = 0; place < lineup.size(); place++) {
            while (next < props.size() && props.get(next).isBehind(lineup.rank(place), memberAt(place))) {
                view.objects().draw(props.get(next++).object());
            }
            if (lineup.quad(place) != Deck.NONE) {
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

    private void lineUp(Painter painter) {
        lineup.clear();
        deck.clear();
        for (int i = 0; i < members.size(); i++) {
            Entity entity = members.get(i);
            poser.pose(entity, figure);
            // A callback may draw anywhere, so it is made wherever its entity is.
            boolean hasCallback = Backstage.handles(entity, Hook.DRAW);
            if (hasCallback || figure.shows(painter)) {
                long rank = scenery.rank(entity, figure.feet) + Prop.rankOf(figure.depth);
                lineup.add(rank, i, hasCallback ? Deck.NONE : figure.addTo(deck));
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
