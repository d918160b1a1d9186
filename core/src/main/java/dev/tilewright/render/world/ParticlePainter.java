package dev.tilewright.render.world;

import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.view.Burst;
import dev.tilewright.world.internal.view.TileAnimations;
import java.util.List;

/** Draws particles above all layers. Each one's flight follows from its burst, its number and its age. */
final class ParticlePainter {
    private static final Style GLOW = new Style(Blend.ADD, 1, Colors.WHITE);

    /** Particles live on with no script to pay for their frames, so together they may cover the view only so often. */
    private static final double MOST_VIEWS = 50;

    private final MapView view;
    private final QuadTransform at = new QuadTransform();
    private long noise;
    private double viewsLeft;

    ParticlePainter(MapView view) {
        this.view = view;
    }

    void draw(List<Burst> bursts, double now) {
        viewsLeft = MOST_VIEWS;
        draw(bursts, now, false);
        view.painter().setStyle(GLOW);
        view.painter().setLit(false);
        draw(bursts, now, true);
        view.painter().setLit(true);
        view.painter().setStyle(Style.PLAIN);
    }

    private void draw(List<Burst> bursts, double now, boolean glowing) {
        for (int i = 0; i < bursts.size(); i++) {
            Burst burst = bursts.get(i);
            double age = Math.max(0, now - burst.start());
            for (int number = 0; burst.glow() == glowing && age < burst.life() && number < burst.count(); number++) {
                noise = (burst.seed() << 20 | number) * 0x2545f4914f6cdd1dL;
                draw(burst, age);
            }
        }
    }

    private void draw(Burst burst, double age) {
        double progress = age / (burst.life() * (0.6 + 0.4 * random()));
        if (progress >= 1) {
            return;
        }
        double heading = Math.toRadians(burst.angle() + (random() - 0.5) * burst.spread());
        double flown = burst.speed() * (0.3 + 0.7 * random()) * age;
        double x = burst.x() + Math.cos(heading) * flown;
        double y = burst.y() + Math.sin(heading) * flown + burst.gravity() * age * age / 2;
        if (burst.radius() > 0) {
            double bearing = random() * 2 * Math.PI;
            double away = Math.sqrt(random()) * burst.radius();
            x += Math.cos(bearing) * away;
            y += Math.sin(bearing) * away;
        }
        double size = burst.size() + (burst.endSize() - burst.size()) * progress;
        Tile tile = burst.tile();
        at.center(x, y, size, tile == null || tile.width() == 0 ? size : size * tile.height() / tile.width());
        QuadBatch painter = view.painter();
        if (viewsLeft > 0 && painter.sees(at)) {
            viewsLeft -= painter.shareOf(at);
            int color = Colors.mix(burst.color().argb(), burst.endColor().argb(), progress);
            if (tile == null) {
                painter.quads().fill(at, color);
            } else {
                view.tiles().add(painter.quads(), TileAnimations.frameOf(tile, (long) (age * 1000)), at, color);
            }
        }
    }

    /** SplitMix64, from 0 up to 1. */
    private double random() {
        noise += 0x9e3779b97f4a7c15L;
        long bits = (noise ^ (noise >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
    }
}
