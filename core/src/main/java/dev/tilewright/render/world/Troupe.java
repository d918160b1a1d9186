package dev.tilewright.render.world;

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
    private final Figures figures;
    private final Scenery scenery;
    private final List<Entity> members = new ArrayList<>();

    Troupe(MapView view, Poser poser, Brush brush, Figures figures, Scenery scenery) {
        this.view = view;
        this.poser = poser;
        this.brush = brush;
        this.figures = figures;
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
        Painter painter = view.painter();
        pose(painter);
        List<Prop> props = scenery.near(painter);
        int next = 0;
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            while (next < props.size() && props.get(next).isBehind(figure)) {
                view.objects().draw(props.get(next++).object());
            }
            poser.draw(figure);
            if (figure.hasCallback) {
                // The script knows only where its entity is at the tick, so its drawing is made to glide along.
                brush.shift(figure.glideX, figure.glideY);
                Backstage.draw(figure.entity, Hook.DRAW, brush);
                brush.shift(0, 0);
            }
        }
        while (next < props.size()) {
            view.objects().draw(props.get(next++).object());
        }
    }

    private void pose(Painter painter) {
        figures.clear();
        for (int i = 0; i < members.size(); i++) {
            Entity entity = members.get(i);
            Figure figure = figures.spare();
            poser.pose(entity, figure);
            // A callback may draw anywhere, so it is made wherever its entity is.
            figure.hasCallback = Backstage.handles(entity, Hook.DRAW);
            if (figure.hasCallback || figure.shows(painter)) {
                figure.rank = scenery.rank(entity, figure.feet) + Prop.rankOf(figure.depth);
                figures.keepSpare();
            }
        }
        figures.sort();
    }
}
