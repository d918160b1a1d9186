package dev.tilewright.render.world;

import dev.tilewright.render.effect.EffectPainter;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.light.TiledAppearances;
import dev.tilewright.render.map.CellVisitor;
import dev.tilewright.render.map.LayerView;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.collision.SolidShapes;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.view.Sprite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the entities of one layer from the back to the front, each at its place among scenery and y-sorted cells. */
final class EntityLayerRenderer implements CellVisitor {
    /** Stands in the sorter for an entity that is no member. Those above it are members, and those below are cells. */
    private static final int PLAIN = -1;

    /** In front of any rank. */
    static final long DONE = Long.MAX_VALUE;

    /** The tile layers whose cells are sorted among its entities. */
    final List<SceneLayer> cellLayers = new ArrayList<>();

    private final SceneTools tools;
    private final MapView view;

    /** Null for what is drawn above all layers. */
    private final @Nullable LayerView layer;

    private final SpriteRenderer spriteRenderer;
    private final PlainSprites plainSprites;
    private final TiledAppearances appearances;
    private final boolean hasScenery;
    private final DepthSorter sorter = new DepthSorter();
    private final SortedQuads sortedQuads;
    private final StaticObjects scenery;
    private final SpritePose pose = new SpritePose();

    /** The entities that need more than their quads in this frame, and their effects. */
    private final List<EntityState> members = new ArrayList<>();

    private final List<@Nullable DrawEffects> effects = new ArrayList<>();

    /** How far above the bottom of its box a cell's feet are: where cells interlock, they are at its middle. */
    private final double cellFeet;

    private boolean lighting;

    // The scenery that may be in sight, and how far drawing has come in that and in the sorter.
    private List<StaticObject> staticObjects = List.of();
    private int nextStatic;
    private int place;

    // The layer whose cells are being lined up: its number among the members, and how far it is from this one.
    private int cellMember;
    private double cellShiftX;
    private double cellShiftY;

    EntityLayerRenderer(
            SceneTools tools,
            MapView view,
            @Nullable LayerView layer,
            SpriteRenderer spriteRenderer,
            PlainSprites plainSprites,
            TiledAppearances appearances,
            StaticObjects scenery) {
        this.tools = tools;
        this.view = view;
        this.spriteRenderer = spriteRenderer;
        this.plainSprites = plainSprites;
        this.appearances = appearances;
        hasScenery = !scenery.isEmpty();
        this.layer = layer;
        sortedQuads = new SortedQuads(view.batch());
        this.scenery = scenery;
        MapGeometry geometry = view.map().geometry();
        boolean rows =
                geometry.orientation() == Orientation.ORTHOGONAL || geometry.orientation() == Orientation.OBLIQUE;
        cellFeet = rows ? 0 : geometry.tileHeight() / 2.0;
    }

    /** Starts a frame in which something is dark, or nothing is. */
    void clear(boolean dark) {
        lighting = dark;
        members.clear();
        effects.clear();
        sorter.clear();
        setView();
        sortedQuads.clear();
    }

    /** Has the batch look where it will when this is drawn, as adding needs. */
    void setView() {
        view.setView(layer);
    }

    /**
     * Adds an entity for this frame. They come in the order of spawning, which settles ties. Its quads are made here
     * and now, while it is in the processor's cache.
     */
    void add(EntityState entity, @Nullable DrawEffects its) {
        // A callback may draw anywhere, so it is made wherever its entity is.
        boolean hasCallback = entity.handles(Hook.DRAW);
        Sprite sprite = entity.sprite;
        boolean stands = lighting && SolidShapes.isSolid(entity);
        if (hasCallback || stands || sprite == null || !plainSprites.add(entity, sortedQuads)) {
            addInFull(entity, its, hasCallback);
        } else if (plainSprites.seen) {
            enqueue(entity, its, true, plainSprites.feet, sprite.depth);
        }
    }

    /** Whether it is sure to draw nothing in this frame. */
    boolean isEmpty() {
        return sorter.size() == 0 && !hasScenery && cellLayers.isEmpty();
    }

    /** Sorts all that it has, once its layer has been entered. */
    void sort() {
        staticObjects = scenery.near(view.batch());
        for (int i = 0; layer != null && i < cellLayers.size(); i++) {
            enqueueCells(i, layer);
        }
        sorter.sort();
        sortedQuads.arrange(sorter.order());
        nextStatic = 0;
        place = 0;
    }

    /** The rank of what is to be drawn next, or {@link #DONE}. */
    long nextRank() {
        return Math.min(
                place < sorter.size() ? sorter.rank(place) : DONE,
                nextStatic < staticObjects.size()
                        ? staticObjects.get(nextStatic).rank()
                        : DONE);
    }

    /** Draws on through all that has at most this rank. */
    void drawUpTo(long limit, Style style, boolean lit) {
        if (limit == DONE && members.isEmpty() && staticObjects.isEmpty() && cellLayers.isEmpty()) {
            sortedQuads.draw(place, sorter.size());
            place = sorter.size();
        }
        for (; place < sorter.size() && sorter.rank(place) <= limit; place++) {
            int member = sorter.member(place);
            while (nextStatic < staticObjects.size()
                    && isBehind(staticObjects.get(nextStatic), sorter.rank(place), member)) {
                draw(staticObjects.get(nextStatic++), style, lit);
            }
            if (member < PLAIN) {
                SceneLayer cells = cellLayers.get(PLAIN - 1 - member);
                tools.effects().use(cells.effects(), cells.view.style(), true);
            } else {
                tools.effects().use(member == PLAIN ? null : effects.get(member), style, lit);
            }
            if (member > PLAIN && hasOutlinedParts(members.get(member), effects.get(member))) {
                drawOutline(members.get(member));
            }
            if (!sortedQuads.draw(place) && member > PLAIN) {
                drawInFull(members.get(member), effects.get(member), style, lit);
            }
            tools.effects().setStage(EffectPainter.Stage.WHOLE);
        }
        while (nextStatic < staticObjects.size()
                && staticObjects.get(nextStatic).rank() <= limit) {
            draw(staticObjects.get(nextStatic++), style, lit);
        }
        tools.effects().use(null, style, lit);
    }

    @Override
    public void visit(@Nullable Tile tile, @Nullable Tile frame, QuadTransform at, double left, double bottom) {
        Quads quads = sortedQuads.quads();
        int first = quads.size();
        view.tiles().add(quads, frame, at.move(cellShiftX, cellShiftY), Colors.WHITE);
        view.tiles().stand(quads, first, tile, left + cellShiftX, bottom + cellShiftY, true);
        double feet = bottom + cellShiftY - cellFeet + (tile == null ? 0 : appearances.depthOf(tile));
        // An entity whose feet are level with a cell's is in front of it.
        sorter.add(StaticObject.rankOf(feet) - 1, cellMember);
        sortedQuads.closeItem();
    }

    private void addInFull(EntityState entity, @Nullable DrawEffects its, boolean hasCallback) {
        spriteRenderer.pose(entity, pose);
        if (hasCallback || pose.shows(view.batch())) {
            int first = sortedQuads.quads().size();
            boolean isPlain = !hasCallback && pose.addTo(sortedQuads.quads());
            if (lighting) {
                spriteRenderer.stand(entity, pose.glideX, pose.glideY, sortedQuads.quads(), first);
            }
            sortedQuads.closeItem();
            enqueue(entity, its, isPlain, pose.feet, pose.depth);
        }
    }

    private void enqueue(EntityState entity, @Nullable DrawEffects its, boolean isPlain, double feet, double depth) {
        int member = PLAIN;
        if (!isPlain || its != null || hasScenery) {
            member = members.size();
            members.add(entity);
            effects.add(its);
        }
        sorter.add(scenery.rank(entity, feet) + StaticObject.rankOf(depth), member);
    }

    private boolean isBehind(StaticObject staticObject, long rank, int member) {
        return staticObject.rank() != rank
                ? staticObject.rank() < rank
                : member > PLAIN && staticObject.sequence() < members.get(member).sequence;
    }

    private void enqueueCells(int index, LayerView own) {
        LayerView cells = cellLayers.get(index).view;
        if (cells.shown() && cells.layer() instanceof TileLayer tiles) {
            Style style = view.batch().style();
            cellMember = PLAIN - 1 - index;
            cellShiftX = cells.shiftX() - own.shiftX();
            cellShiftY = cells.shiftY() - own.shiftY();
            view.enter(cells);
            view.visitCells(tiles, this);
            view.enter(own);
            view.batch().setStyle(style);
        }
    }

    private void draw(StaticObject staticObject, Style style, boolean lit) {
        StaticObject.StillTile still = staticObject.still();
        if (still != null && !staticObject.isSeen(view.batch())) {
            return;
        }
        tools.effects().use(staticObject.effects(), style, lit);
        Quads quads = view.batch().quads();
        int first = quads.size();
        if (still != null) {
            view.tiles().add(quads, still.tile(), still.at(), still.argb());
        } else {
            view.objects().draw(staticObject.object());
        }
        if (lighting && staticObject.object().shape() instanceof Shape.TileImage) {
            spriteRenderer.stand(staticObject.entity(), 0, 0, quads, first);
        }
    }

    private static boolean hasOutlinedParts(EntityState entity, @Nullable DrawEffects its) {
        return its != null
                && its.outline.isSet()
                && entity.sprite != null
                && !entity.sprite.animator().parts().isEmpty();
    }

    /** Draws the outlines of all parts first, so that none runs across another part. */
    private void drawOutline(EntityState entity) {
        tools.effects().setStage(EffectPainter.Stage.OUTLINE);
        if (!sortedQuads.draw(place)) {
            spriteRenderer.pose(entity, pose);
            spriteRenderer.draw(pose);
        }
        tools.effects().setStage(EffectPainter.Stage.PICTURE);
    }

    private void drawInFull(EntityState entity, @Nullable DrawEffects its, Style style, boolean lit) {
        spriteRenderer.pose(entity, pose);
        if (pose.shows(view.batch())) {
            Quads quads = view.batch().quads();
            int first = quads.size();
            spriteRenderer.draw(pose);
            if (lighting && pose.text == null) {
                spriteRenderer.stand(entity, pose.glideX, pose.glideY, quads, first);
            }
        }
        if (entity.handles(Hook.DRAW)) {
            tools.effects().use(null, tools.effects().styleOf(its, style), lit && EffectPainter.isLit(its));
            // A script knows only where its entity is at the tick, so what it draws is made to glide along.
            tools.canvas().shift(pose.glideX, pose.glideY);
            tools.call(entity, Hook.DRAW, tools.canvas());
        }
    }
}
