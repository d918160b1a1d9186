package dev.tilewright.render.light;

import dev.tilewright.problem.Problems;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.LightMap;
import dev.tilewright.tiled.MapGeometry;
import java.util.ArrayList;
import java.util.List;

/** Fills a view's light map: finds the lights in sight, works out their shadows, and hands them to be drawn. */
public final class LightRenderer {
    /** The pixels below the view that are lit too, since what stands there reaches up into it. */
    private static final int BELOW = 48;

    /** A light map is made coarser until it is no wider than this, since light changes slowly. */
    private static final int WIDEST = 1100;

    /** Sizes are rounded up to this, so that a zoom does not need a new target in each frame. */
    private static final int SIZE_STEP = 16;

    /** A sun's shadow is drawn at so many angles, which blurs its sides. */
    private static final int SUN_RAYS = 4;

    private final RenderContext context;
    private final Problems problems;
    private final LightBatch lightBatch;
    private final LightList lights = new LightList();
    private final List<MapLights> maps = new ArrayList<>();
    private final Edges edges = new Edges();
    private final WallMount mount = new WallMount();
    private boolean warned;

    public LightRenderer(RenderContext context, Problems problems) {
        this.context = context;
        this.problems = problems;
        lightBatch = new LightBatch(context.batch());
    }

    /** Adds a map of the next view. */
    public void add(MapLights map) {
        maps.add(map);
    }

    /** Lights a rectangle of the maps that were added, which is shown with so many of the buffer's pixels to each. */
    public void draw(
            LightMap into, AmbientBlend ambient, double left, double top, double width, double height, double scale) {
        double texel = 1;
        while (texel * scale < 0.999 || Math.max(width, height) / texel > WIDEST) {
            texel *= 2;
        }
        // Texels lie on the map's own pixels, so that light has the grain of pixel art and does not swim.
        double x = (Math.floor(left / texel) - 1) * texel;
        double y = (Math.floor(top / texel) - 1) * texel;
        int across = roundedUp(width / texel + 3);
        int down = roundedUp((height + BELOW) / texel + 3);
        into.texel = texel;
        into.viewX = left - x;
        into.viewY = top - y;
        collect(x, y, across * texel, down * texel);
        boolean smooth = context.isSmooth() || texel > 1;
        into.colors =
                lights.size == 0 && ambient.isEven() ? null : context.targets().take(across, down, smooth);
        into.directions = lights.size == 0 || !context.hasNormals()
                ? null
                : context.targets().take(across, down, smooth);
        if (into.colors != null) {
            lightBatch.begin(into.colors, into.directions, lights.shadowed);
            lightBatch.setView(maps.get(0).geometry, x, y, across * texel, down * texel);
            drawLights();
            if (!ambient.isEven()) {
                ambient.draw(lightBatch, x, y, across * texel, down * texel, texel);
            }
        }
        maps.clear();
    }

    public void dispose() {
        lightBatch.dispose();
    }

    private void collect(double x, double y, double width, double height) {
        MapGeometry ground = maps.get(0).geometry;
        lights.clear();
        lights.left = Double.POSITIVE_INFINITY;
        lights.top = Double.POSITIVE_INFINITY;
        lights.right = Double.NEGATIVE_INFINITY;
        lights.bottom = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double groundX = ground.groundX(x + (corner & 1) * width, y + (corner >> 1) * height);
            double groundY = ground.groundY(x + (corner & 1) * width, y + (corner >> 1) * height);
            lights.left = Math.min(lights.left, groundX);
            lights.top = Math.min(lights.top, groundY);
            lights.right = Math.max(lights.right, groundX);
            lights.bottom = Math.max(lights.bottom, groundY);
        }
        // A skew can flatten the grid to a line, which leaves no ground to light.
        boolean hasGround = (lights.right - lights.left) + (lights.bottom - lights.top) < 64 * (width + height);
        for (int i = 0; hasGround && i < maps.size(); i++) {
            maps.get(i).collect(lights);
        }
        if (lights.overflowed && !warned) {
            warned = true;
            problems.warning(
                    "too-much-light",
                    maps.get(0).location(),
                    "the lights cover the view over " + LightList.MOST_COVERS + " times, so some are left out");
        }
    }

    private void drawLights() {
        for (int i = 0; i < lights.size; i++) {
            if (lights.get(i).light.sun) {
                drawSun(lights.get(i));
            }
        }
        MapLights first = maps.get(0);
        double downX = first.groundX(0, 1) / Math.hypot(first.groundX(0, 1), first.groundY(0, 1));
        double downY = first.groundY(0, 1) / Math.hypot(first.groundX(0, 1), first.groundY(0, 1));
        double cell = first.occluders.cell;
        for (int i = 0; i < lights.size; i++) {
            LightSource light = lights.get(i);
            if (light.light.sun) {
                continue;
            }
            edges.length = 0;
            if (light.light.shadows) {
                // Only what is between the light and the view can cast a shadow that is seen.
                findEdges(
                        light,
                        Math.max(light.x - light.radius, Math.min(lights.left, light.x - cell)),
                        Math.max(light.y - light.radius, Math.min(lights.top, light.y - cell)),
                        Math.min(light.x + light.radius, Math.max(lights.right, light.x + cell)),
                        Math.min(light.y + light.radius, Math.max(lights.bottom, light.y + cell)));
            }
            mount.find(edges, cell, downX, downY);
            lightBatch.add(light, edges, mount.x, mount.y, cell);
        }
        lightBatch.flush();
    }

    private void drawSun(LightSource sun) {
        edges.length = 0;
        if (sun.light.shadows) {
            double reach = sun.radius;
            findEdges(sun, lights.left - reach, lights.top - reach, lights.right + reach, lights.bottom + reach);
        }
        for (int ray = 0; ray < SUN_RAYS; ray++) {
            double stray = (ray / (SUN_RAYS - 1.0) - 0.5) * 24 * LightSource.within(sun.light.softness, 0, 1);
            lightBatch.addSunShadows(sun, edges, Math.toRadians(sun.light.angle + stray), 1.0 / SUN_RAYS);
        }
        lightBatch.addSun(sun);
    }

    private void findEdges(LightSource light, double left, double top, double right, double bottom) {
        for (int i = 0; i < maps.size(); i++) {
            maps.get(i).occluders.findTiles(light, left, top, right, bottom, edges);
        }
        maps.get(0).occluders.findEntities(light, left, top, right, bottom, edges);
    }

    private static int roundedUp(double size) {
        return (int) Math.ceil(size / SIZE_STEP) * SIZE_STEP;
    }
}
