package dev.tilewright.render.world;

import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.view.Burst;
import dev.tilewright.world.internal.view.ParticleStyle;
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
        view.batch().setStyle(GLOW);
        view.batch().setLit(false);
        draw(bursts, now, true);
        view.batch().setLit(true);
        view.batch().setStyle(Style.PLAIN);
    }

    private void draw(List<Burst> bursts, double now, boolean glowing) {
        for (int i = 0; i < bursts.size(); i++) {
            Burst burst = bursts.get(i);
            double age = Math.max(0, now - burst.start());
            boolean flying =
                    burst.style().glow() == glowing && age < burst.style().life();
            // An emitter's particles set out between two ticks, and none shows before its time.
            age = burst.span() > 0 ? now - burst.start() : age;
            for (int number = 0; flying && number < burst.count(); number++) {
                noise = (burst.seed() << 20 | number) * 0x2545f4914f6cdd1dL;
                draw(burst, age + burst.span() * (burst.count() - number - 1) / burst.count());
            }
        }
    }

    private void draw(Burst burst, double age) {
        ParticleStyle style = burst.style();
        double progress = age / (style.life() * (0.6 + 0.4 * random()));
        if (progress >= 1 || age < 0) {
            return;
        }
        double heading = Math.toRadians(style.angle() + (random() - 0.5) * style.spread());
        double speed = style.minSpeed() + (style.speed() - style.minSpeed()) * random();
        double speedX = Math.cos(heading) * speed;
        double speedY = Math.sin(heading) * speed;
        double x = burst.x() + speedX * age;
        double y = burst.y() + speedY * age + style.gravity() * age * age / 2;
        if (style.radius() > 0) {
            double bearing = random() * 2 * Math.PI;
            double away = Math.sqrt(random()) * style.radius();
            x += Math.cos(bearing) * away;
            y += Math.sin(bearing) * away;
        }
        if (style.sway() > 0) {
            x += style.sway() * Math.sin(random() * 2 * Math.PI + age * (1.5 + 2 * random()));
        }
        double size = style.size() + (style.endSize() - style.size()) * progress;
        QuadBatch batch = view.batch();
        if (style.view()) {
            double margin = Math.max(style.length(), Math.max(style.size(), style.endSize()));
            x = wrap(x, batch.left() - margin, batch.right() + margin);
            y = wrap(y, batch.top() - margin, batch.bottom() + margin);
        } else {
            x += (random() - 0.5) * style.width();
            y += (random() - 0.5) * style.height();
        }
        Tile tile = burst.tile();
        if (style.length() > 0) {
            double course = Math.toDegrees(Math.atan2(speedY + style.gravity() * age, speedX));
            at.center(x, y, style.length(), size).rotate(x, y, course);
        } else {
            at.center(x, y, size, tile == null || tile.width() == 0 ? size : size * tile.height() / tile.width());
            at.rotate(x, y, style.spin() == 0 ? 0 : (2 * random() - 1) * style.spin() * (age + style.life()));
        }
        if (viewsLeft > 0 && batch.sees(at)) {
            viewsLeft -= batch.shareOf(at);
            int color = Colors.mix(style.color().argb(), style.endColor().argb(), progress);
            color = age < style.fadeIn() ? Colors.fade(color, age / style.fadeIn()) : color;
            if (tile == null) {
                batch.quads().fill(at, color);
            } else {
                view.tiles().add(batch.quads(), TileAnimations.frameOf(tile, (long) (age * 1000)), at, color);
            }
        }
    }

    /** Scatters a coordinate over a range. It keeps its place in the world as the range moves, and wraps at the ends. */
    private double wrap(double coordinate, double from, double to) {
        double share = (coordinate - from) / (to - from) + random();
        return from + (share - Math.floor(share)) * (to - from);
    }

    /** SplitMix64, from 0 up to 1. */
    private double random() {
        noise += 0x9e3779b97f4a7c15L;
        long bits = (noise ^ (noise >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
    }
}
