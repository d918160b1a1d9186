package dev.tilewright.render.light;

import dev.tilewright.render.light.TiledAppearances.Appearance;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.collision.CollisionWorld;
import dev.tilewright.world.internal.collision.SolidShapes;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.view.DrawEffects;
import org.jspecify.annotations.Nullable;

/** What casts shadows on one map: its solid tiles, whose outline is kept, and its solid entities. */
final class Occluders implements SolidShapes.EntityVisitor {
    /** The longer side of a cell on the ground. */
    final double cell;

    private final MapInstance map;
    private final TiledAppearances appearances;
    private final ChunkCache<Edges> outlines = new ChunkCache<>(this::outline);
    private final SolidShapes solids = new SolidShapes();
    private @Nullable CollisionWorld outlined;
    private double behind;

    // The search that is under way.
    private Edges found = new Edges();
    private @Nullable EntityState owner;
    private boolean fromLight;
    private double originX;
    private double originY;

    Occluders(MapInstance map, TiledAppearances appearances) {
        this.map = map;
        this.appearances = appearances;
        Box box = map.tileMap().geometry().cellBox(0, 0);
        cell = Math.max(1, Math.max(box.width(), box.height()));
    }

    /** Starts a frame that shows entities so much of a tick behind where they are. */
    void begin(double partOfTick) {
        behind = partOfTick;
        if (outlined != map.collision()) {
            outlined = map.collision();
            outlines.clear();
        }
    }

    /** A tile's shapes may reach some way out of its cell. */
    void changed(Box ground) {
        outlines.forget(ground, 4 * cell);
    }

    /** Adds the edges of its tiles that may be in a light's way within a box, less the light's place. */
    void findTiles(LightSource light, double left, double top, double right, double bottom, Edges into) {
        for (int row = ChunkCache.at(top); row <= ChunkCache.at(bottom); row++) {
            for (int column = ChunkCache.at(left); column <= ChunkCache.at(right); column++) {
                into.addNear(outlines.get(column, row), left, top, right, bottom, light.x, light.y);
            }
        }
    }

    /** The same for the entities of all the maps that are shown with this one. */
    void findEntities(LightSource light, double left, double top, double right, double bottom, Edges into) {
        found = into;
        owner = light.owner;
        fromLight = !light.light.sun;
        originX = light.x;
        originY = light.y;
        solids.entitiesNear(map.collision(), left, top, right, bottom, this);
    }

    @Override
    public void visit(Convex shape, EntityState entity) {
        DrawEffects effects = appearances.effectsOf(entity);
        boolean hidden = entity.sprite != null && !entity.sprite.visible && entity.tile != null;
        if (entity == owner || hidden || !casts(effects) || !casts(entity.layer)) {
            return;
        }
        double lag = entity.glides() ? behind : 0;
        double x = entity.x() + (entity.previousX() - entity.x()) * lag - originX;
        double y = entity.y() + (entity.previousY() - entity.y()) * lag - originY;
        // Something small with a light inside is its lamp.
        boolean small = shape.right - shape.left <= 2 * cell && shape.bottom - shape.top <= 2 * cell;
        if (!(fromLight && small && shape.overlaps(-x, -y, -x, -y, -0.5))) {
            found.add(shape, x, y);
        }
    }

    private Edges outline(Box area) {
        OutlineBuilder outline = new OutlineBuilder(area);
        Box around = new Box(area.x() - 1, area.y() - 1, area.width() + 2, area.height() + 2);
        SolidShapes.tilesNear(map, around, (shape, x, y, layer, column, row) -> {
            if (casts(shape, layer, map.tileMap().tile(map.tiles().gid(layer, column, row)))) {
                outline.add(shape, x, y);
            }
        });
        return outline.build();
    }

    /** A tile that gives light and is narrower than a wall is a lamp, and not in its own way. */
    private boolean casts(Convex shape, TileLayer layer, @Nullable Tile tile) {
        Appearance appearance = tile == null ? null : appearances.of(tile);
        boolean isLamp = appearance != null && appearance.light() != null && shape.right - shape.left < cell - 0.5;
        return !isLamp && casts(layer) && (appearance == null || casts(appearance.effects()));
    }

    private boolean casts(@Nullable Layer layer) {
        return layer == null || casts(appearances.of(layer).effects());
    }

    private static boolean casts(@Nullable DrawEffects effects) {
        return effects == null || effects.castsShadow;
    }
}
