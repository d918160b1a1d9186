package dev.tilewright.desktop.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.MapImage;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.TileMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A real window, and a folder in which a test makes the maps that it draws there. */
final class Easel {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;
    static final int BLACK = 0xff000000;
    static final int WHITE = 0xffffffff;
    static final int RED = 0xffff0000;
    static final int GREEN = 0xff00ff00;
    static final int BLUE = 0xff0000ff;

    /** Four 16 px tiles in a row: red, green, blue, and white with a red top left quarter. */
    static final String TILESET = "<tileset firstgid='1' name='t' tilewidth='16' tileheight='16'>"
            + "<image source='tiles.png'/>%s</tileset>";

    final Path folder;
    final Problems problems = new Problems();
    final RenderContext context = new RenderContext(problems, false, null);

    Easel(Path folder) {
        this.folder = folder;
        int[] colors = {RED, GREEN, BLUE, WHITE};
        picture("tiles.png", 64, 16, (x, y) -> x >= 48 && x < 56 && y < 8 ? RED : colors[x / 16]);
    }

    static void in(Path folder, Consumer<Easel> test) {
        HiddenWindow.run(WIDTH, HEIGHT, () -> {
            Easel easel = new Easel(folder);
            test.accept(easel);
            easel.context.dispose();
            if (Gdx.gl20.glGetError() != GL20.GL_NO_ERROR) {
                throw new AssertionError("OpenGL has refused a call");
            }
        });
    }

    /** A layer of gids, with further attributes. */
    static String layer(int columns, int rows, String attributes, IntBinaryOperator gid) {
        return "<layer width='%d' height='%d' %s><data encoding='csv'>%s</data></layer>"
                .formatted(columns, rows, attributes, csv(columns, rows, gid));
    }

    static String csv(int columns, int rows, IntBinaryOperator gid) {
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> Integer.toUnsignedString(gid.applyAsInt(i % columns, i / columns)))
                .collect(Collectors.joining(","));
    }

    static String orthogonal(int columns, int rows) {
        return "orientation='orthogonal' width='%d' height='%d' tilewidth='16' tileheight='16'"
                .formatted(columns, rows);
    }

    /** What the window shows. */
    static Shot window(int width, int height) {
        ByteBuffer bytes = BufferUtils.newByteBuffer(width * height * 4);
        Gdx.gl20.glReadPixels(0, 0, width, height, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, bytes);
        bytes.order(ByteOrder.BIG_ENDIAN);
        return Shot.of(width, height, (x, y) -> BLACK | bytes.getInt(((height - 1 - y) * width + x) * 4) >>> 8);
    }

    Path picture(String name, int width, int height, IntBinaryOperator pixel) {
        return Shot.of(width, height, pixel).write(folder.resolve(name));
    }

    void write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TileMap map(String attributes, String... parts) {
        write("map.tmx", "<map " + attributes + ">\n" + String.join("\n", parts) + "\n</map>");
        return new MapReader(GameFiles.in(folder), problems).read("map.tmx");
    }

    Shot still(TileMap map) {
        return Shot.of(MapImage.ofWhole(map, BLACK), context, map);
    }

    /** A frame in the window as a game would draw it. */
    Shot frame(MapView view, double left, double top, double scale, long milliseconds) {
        QuadBatch batch = view.batch();
        batch.begin(new Viewport(0, 0, WIDTH, HEIGHT));
        batch.clear(BLACK);
        batch.setView(left, top, scale);
        view.draw(milliseconds, true);
        batch.end();
        return window(WIDTH, HEIGHT);
    }
}
