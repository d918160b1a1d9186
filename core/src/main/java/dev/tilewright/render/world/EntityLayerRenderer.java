package dev.tilewright.render.world;

import com.badlogic.gdx.utils.Array;
import dev.tilewright.render.effect.EffectPainter;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.light.PlacedLooks;
import dev.tilewright.render.map.CellVisitor;
import dev.tilewright.render.map.LayerView;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.view.DrawEffects;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the entities of one layer from the back to the front, each at its place among scenery and y-sorted cells. */
final class EntityLayerRenderer implements CellVisitor {
    /** The tile layers whose cells are sorted among its entities. */
    final List<SceneLayer> cellLayers = new ArrayList<>();

    private final SceneTools tools;
    private final MapView view;
    private final SpriteRenderer spriteRenderer;
    private final PlacedLooks looks;
    private final DepthSorter sorter;
    private final SortedQuads deck;
    private final StaticObjects scenery;
    private final SpritePose pose = new SpritePose();
    private final Array<EntityState> members = new Array<>(EntityState[]::new);
    private final Array<@Nullable DrawEffects> effects = new Array<>();

    /** How far above the bottom of its box a cell's feet are: where cells interlock, they are at its middle. */
    private final double cellFeet;

    /** Whether all in this frame are drawn alike, and with nothing between them. */
    private boolean plain;

    // The layer whose cells are being lined up: its number among the members, and how far it is from this one.
    private int cellMember;
    private double cellShiftX;
    private double cellShiftY;

    /** The sorter and the deck are room to work in, which all layers share. */
    EntityLayerRenderer(
            SceneTools tools,
            MapView view,
            SpriteRenderer spriteRenderer,
            PlacedLooks looks,
            DepthSorter sorter,
            SortedQuads deck,
            StaticObjects scenery) {
        this.tools = tools;
        this.view = view;
        this.spriteRenderer = spriteRenderer;
        this.looks = looks;
        this.sorter = sorter;
        this.deck = deck;
        this.scenery = scenery;
        MapGeometry geometry = view.map().geometry();
        boolean rows =
                geometry.orientation() == Orientation.ORTHOGONAL || geometry.orientation() == Orientation.OBLIQUE;
        cellFeet = rows ? 0 : geometry.tileHeight() / 2.0;
    }

    void clear() {
        members.clear();
        effects.clear();
    }

    /** Adds an entity for this frame. They come in the order of spawning, which settles ties. */
    void add(EntityState entity, @Nullable DrawEffects its) {
        members.add(entity);
        effects.add(its);
    }

    /** Draws on a layer that has been entered, or with null above all layers. */
    void draw(@Nullable LayerView layer, Style style, boolean lit) {
        QuadBatch painter = view.painter();
        List<StaticObject> props = scenery.near(painter);
        if (members.size == 0 && props.isEmpty() && cellLayers.isEmpty()) {
            return;
        }
        lineUp(painter, layer);
        int next = 0;
        if (plain && props.isEmpty()) {
            sorter.drawAll(deck);
            return;
        }
        for (int place = 0; place < sorter.size(); place++) {
            int member = sorter.member(place);
            long sequence = member < 0 || next == props.size() ? Long.MIN_VALUE : members.get(member).sequence;
            while (next < props.size() && props.get(next).isBehind(sorter.rank(place), sequence)) {
                draw(props.get(next++), style, lit);
            }
            if (member < 0) {
                SceneLayer cells = cellLayers.get(-1 - member);
                tools.effects().use(cells.effects, cells.view.style(), true);
            } else {
                tools.effects().use(effects.get(member), style, lit);
            }
            if (!sorter.draw(place, deck) && member >= 0) {
                drawInFull(members.get(member), effects.get(member), style, lit);
            }
        }
        while (next < props.size()) {
            draw(props.get(next++), style, lit);
        }
        tools.effects().use(null, style, lit);
    }

    @Override
    public void visit(@Nullable Tile tile, @Nullable Tile frame, QuadTransform at, double left, double bottom) {
        Quads quads = deck.quads();
        int first = quads.size();
        view.tiles().add(quads, frame, at.move(cellShiftX, cellShiftY), Colors.WHITE);
        view.tiles().stand(quads, first, tile, left + cellShiftX, bottom + cellShiftY, true);
        double feet = bottom + cellShiftY - cellFeet + (tile == null ? 0 : looks.depthOf(tile));
        sorter.add(StaticObject.rankOf(feet), cellMember, quads.size());
    }

    private void lineUp(QuadBatch painter, @Nullable LayerView layer) {
        sorter.clear();
        deck.clear();
        plain = cellLayers.isEmpty();
        for (int i = 0; layer != null && i < cellLayers.size(); i++) {
            lineUpCells(i, layer);
        }
        Quads quads = deck.quads();
        boolean lighting = painter.hasLight();
        for (int i = 0; i < members.size; i++) {
            EntityState entity = members.get(i);
            spriteRenderer.pose(entity, pose);
            // A callback may draw anywhere, so it is made wherever its entity is.
            boolean hasCallback = entity.handles(Hook.DRAW);
            if (hasCallback || pose.shows(painter)) {
                int first = quads.size();
                boolean inDeck = !hasCallback && pose.addTo(quads);
                if (lighting) {
                    spriteRenderer.stand(entity, pose.glideX, pose.glideY, quads, first);
                }
                plain &= inDeck && effects.get(i) == null;
                sorter.add(scenery.rank(entity.api, pose.feet) + StaticObject.rankOf(pose.depth), i, quads.size());
            }
        }
        sorter.sort();
        deck.seal();
    }

    private void lineUpCells(int index, LayerView layer) {
        LayerView cells = cellLayers.get(index).view;
        if (cells.shown() && cells.layer() instanceof TileLayer tiles) {
            cellMember = -1 - index;
            cellShiftX = cells.shiftX() - layer.shiftX();
            cellShiftY = cells.shiftY() - layer.shiftY();
            view.enter(cells);
            view.visitCells(tiles, this);
            view.enter(layer);
        }
    }

    private void draw(StaticObject prop, Style style, boolean lit) {
        EntityState entity = EntityState.of(prop.entity());
        tools.effects().use(looks.effectsOf(entity), style, lit);
        Quads quads = view.painter().quads();
        int first = quads.size();
        view.objects().draw(prop.object());
        if (view.painter().hasLight() && entity.tile != null) {
            spriteRenderer.stand(entity, 0, 0, quads, first);
        }
    }

    private void drawInFull(EntityState entity, @Nullable DrawEffects its, Style style, boolean lit) {
        spriteRenderer.pose(entity, pose);
        if (pose.shows(view.painter())) {
            Quads quads = view.painter().quads();
            int first = quads.size();
            spriteRenderer.draw(pose);
            if (view.painter().hasLight() && pose.text == null) {
                spriteRenderer.stand(entity, pose.glideX, pose.glideY, quads, first);
            }
        }
        if (entity.handles(Hook.DRAW)) {
            tools.effects().use(null, tools.effects().styleOf(its, style), lit && EffectPainter.isLit(its));
            // A script knows only where its entity is at the tick, so what it draws is made to glide along.
            tools.brush().shift(pose.glideX, pose.glideY);
            tools.call(entity, Hook.DRAW, tools.brush());
        }
    }
}
