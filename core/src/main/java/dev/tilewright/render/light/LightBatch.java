package dev.tilewright.render.light;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.FloatQuads;
import dev.tilewright.render.gl.GlProgram;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.RenderTarget;
import dev.tilewright.render.gl.Shader;
import dev.tilewright.tiled.MapGeometry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws lights as quads, hundreds to a call. {@code light.frag} says what their vectors mean. */
final class LightBatch {
    private final QuadBatch batch;
    private final FloatQuads quads = new FloatQuads();
    private final ShadowMap shadows = new ShadowMap();
    private final @Nullable GlProgram[] programs = new GlProgram[2 * Kind.values().length];

    /** From the ground to OpenGL's square. */
    private final QuadTransform toClip = new QuadTransform();

    /** From steps on the ground to steps in the map's picture. */
    private final QuadTransform toScreen = new QuadTransform();

    private @Nullable RenderTarget colors;
    private @Nullable RenderTarget directions;
    private Kind kind = Kind.ROUND;
    private @Nullable Image picture;

    /** What the quads are; each has its own program. */
    private enum Kind {
        ROUND,
        PICTURE,
        /** Adds to the target's alpha, which the sun then reads and clears. */
        SUN_SHADOW,
        SUN,
        AMBIENT
    }

    LightBatch(QuadBatch batch) {
        this.batch = batch;
    }

    void begin(RenderTarget ofColors, @Nullable RenderTarget ofDirections, int shadowedLights) {
        colors = ofColors;
        directions = ofDirections;
        shadows.begin(shadowedLights);
        if (ofDirections != null) {
            batch.setTarget(ofDirections, ofDirections.whole());
            batch.clear(0);
        }
        batch.setTarget(ofColors, ofColors.whole());
        batch.clear(0);
    }

    /** Sets the rectangle of a map's picture that the targets cover. */
    void setView(MapGeometry map, double left, double top, double width, double height) {
        double x = map.screenX(0, 0);
        double y = map.screenY(0, 0);
        toScreen.set(0, 0, map.screenX(1, 0) - x, map.screenY(1, 0) - y, map.screenX(0, 1) - x, map.screenY(0, 1) - y);
        toClip.set(toScreen)
                .move(x - left, y - top)
                .scale(0, 0, 2 / width, -2 / height)
                .move(-1, 1);
    }

    /** Adds a light whose shadows fall from so far beside it. The edges are counted from the light. */
    void add(LightSource light, Edges edges, double besideX, double besideY, double cell) {
        use(light.picture == null ? Kind.ROUND : Kind.PICTURE, light.picture);
        double radius = light.radius;
        double row = edges.length == 0 ? -1 : shadows.add(edges, besideX, besideY, radius);
        describe(light);
        quads.set(1, row, besideX / radius, besideY / radius, cell / radius);
        // A picture is turned by the angle, so its corners reach further.
        double reach = light.picture == null || light.light.angle % 90 == 0 ? 1 : Math.sqrt(2);
        for (int corner = 0; corner < 4; corner++) {
            double x = corner == 1 || corner == 2 ? reach : -reach;
            double y = corner < 2 ? -reach : reach;
            corner(light.x + x * radius, light.y + y * radius, x, y);
        }
    }

    /** Draws out each edge that faces away from a sun. */
    void addSunShadows(LightSource sun, Edges edges, double radians, double darkness) {
        double x = Math.cos(radians) * sun.radius;
        double y = Math.sin(radians) * sun.radius;
        double[] at = edges.ends;
        for (int i = 0; i < edges.length; i += 4) {
            if ((at[i + 3] - at[i + 1]) * x - (at[i + 2] - at[i]) * y > 0) {
                use(Kind.SUN_SHADOW, null);
                quads.set(0, darkness, LightSource.within(sun.light.softness, 0.001, 1), 0, 0);
                corner(sun.x + at[i], sun.y + at[i + 1], 0, 0);
                corner(sun.x + at[i + 2], sun.y + at[i + 3], 0, 0);
                corner(sun.x + at[i + 2] + x, sun.y + at[i + 3] + y, 1, 0);
                corner(sun.x + at[i] + x, sun.y + at[i + 1] + y, 1, 0);
            }
        }
    }

    /** Draws a sun wherever the shadows that were just added leave room for it. */
    void addSun(LightSource sun) {
        use(Kind.SUN, null);
        describe(sun);
        quads.corner(-1, -1, 0, 0);
        quads.corner(1, -1, 0, 0);
        quads.corner(1, 1, 0, 0);
        quads.corner(-1, 1, 0, 0);
        flush();
    }

    /** Comes before the four corners of each quad of ambient light. */
    void beginAmbient() {
        use(Kind.AMBIENT, null);
    }

    /** Adds a corner in OpenGL's square, with the colour that is added there. */
    void addAmbient(double x, double y, int rgb) {
        quads.set(0, Colors.channel(rgb, 16), Colors.channel(rgb, 8), Colors.channel(rgb, 0), 1);
        quads.corner(x, y, 0, 0);
    }

    void flush() {
        if (quads.size() > 0) {
            batch.beginOwn();
            shadows.upload();
            draw(Objects.requireNonNull(colors), false);
            if (directions != null) {
                draw(directions, true);
            }
            quads.clear();
        }
    }

    void dispose() {
        shadows.dispose();
        for (GlProgram program : programs) {
            if (program != null) {
                program.dispose();
            }
        }
    }

    private void use(Kind next, @Nullable Image image) {
        if (next != kind || image != picture || quads.isFull() || shadows.isFull()) {
            flush();
            kind = next;
            picture = image;
        }
    }

    private void describe(LightSource source) {
        int argb = source.light.color.isSet() ? source.light.color.argb() : Colors.WHITE;
        double share = Colors.channel(argb, 24) * Math.min(1, source.strength);
        quads.set(
                0,
                Colors.channel(argb, 16) * share,
                Colors.channel(argb, 8) * share,
                Colors.channel(argb, 0) * share,
                Math.max(1, source.strength));
        double radians = Double.isFinite(source.light.angle) ? Math.toRadians(source.light.angle) : 0;
        quads.set(
                2,
                radians == 0 ? 1 : Math.cos(radians),
                radians == 0 ? 0 : Math.sin(radians),
                Math.toRadians(LightSource.within(source.light.spread, 0, 360) / 2),
                LightSource.within(source.light.softness, 0, 1));
    }

    private void corner(double groundX, double groundY, double x, double y) {
        quads.corner(toClip.xOf(groundX, groundY), toClip.yOf(groundX, groundY), x, y);
    }

    private void draw(RenderTarget target, boolean ofDirections) {
        batch.setTarget(target, target.whole());
        GlProgram program = program(ofDirections);
        program.use();
        shadows.bind(program);
        program.set("u_toScreen", toScreen.xOf(1, 0), toScreen.yOf(1, 0), toScreen.xOf(0, 1), toScreen.yOf(0, 1));
        if (picture != null) {
            picture.bind(program, "u_picture", Shader.FREE_UNIT + 1, "u_area");
        }
        GL20 gl = Gdx.gl20;
        switch (kind) {
            case SUN_SHADOW -> gl.glBlendFunc(GL20.GL_ONE, GL20.GL_ONE);
            case AMBIENT -> gl.glBlendFunc(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
            case SUN -> gl.glBlendFuncSeparate(GL20.GL_ONE_MINUS_DST_ALPHA, GL20.GL_ONE, GL20.GL_ZERO, GL20.GL_ZERO);
            // Each light fills a share of what the others have left, so that together they never burn out.
            default ->
                gl.glBlendFunc(GL20.GL_ONE, ofDirections ? GL20.GL_ONE_MINUS_SRC_ALPHA : GL20.GL_ONE_MINUS_SRC_COLOR);
        }
        batch.draw(quads);
    }

    private GlProgram program(boolean ofDirections) {
        int index = 2 * kind.ordinal() + (ofDirections ? 1 : 0);
        GlProgram program = programs[index];
        if (program == null) {
            String options = "#define " + kind.name() + (ofDirections ? "\n#define DIRECTIONS\n" : "\n");
            program = new GlProgram(
                    GlProgram.source(LightBatch.class, "light.vert"),
                    options + GlProgram.source(LightBatch.class, "light.frag"),
                    FloatQuads.ATTRIBUTES);
            programs[index] = program;
        }
        return program;
    }
}
