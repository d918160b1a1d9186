package dev.tilewright.bench.draw;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Writes the maps that are drawn. */
final class Maps {
    static final int TILE = 16;

    private Maps() {}

    /** A map whose layers have a tile in every cell, out of 256, followed by the given further layers. */
    static Path write(Path file, int columns, int rows, int layers, String more) {
        Random random = new Random(1);
        Pixmap tiles = new Pixmap(256, 256, Pixmap.Format.RGBA8888);
        for (int i = 0; i < 256; i++) {
            tiles.setColor(random.nextInt() | 255);
            tiles.fillRectangle(i % 16 * TILE, i / 16 * TILE, TILE, TILE);
        }
        PixmapIO.writePNG(new FileHandle(file.resolveSibling("tiles.png").toFile()), tiles);
        tiles.dispose();
        String size = "width='" + columns + "' height='" + rows + "'";
        StringBuilder map = new StringBuilder("<map orientation='orthogonal' tilewidth='16' tileheight='16' ")
                .append(size)
                .append("><tileset firstgid='1' name='tiles' tilewidth='16' tileheight='16' columns='16'>")
                .append("<image source='tiles.png' width='256' height='256'/></tileset>");
        for (int layer = 0; layer < layers; layer++) {
            map.append("<layer name='tiles' ").append(size).append("><data encoding='csv'>");
            for (int cell = 0; cell < columns * rows; cell++) {
                map.append(cell == 0 ? "" : ",").append(1 + random.nextInt(256));
            }
            map.append("</data></layer>");
        }
        try {
            return Files.writeString(
                    file, map.append(more).append("</map>").toString().replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
