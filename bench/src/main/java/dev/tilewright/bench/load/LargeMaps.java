package dev.tilewright.bench.load;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;

/** Writes large maps in the form that Tiled saves them in. */
final class LargeMaps {
    static final int LAYERS = 4;

    private static final int TILES = 256;

    private final Path folder;
    private final Random random = new Random(1);

    LargeMaps(Path folder) throws IOException {
        this.folder = folder;
        ImageIO.write(
                new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("tiles.png").toFile());
    }

    /** Layers with a random tile in every cell. */
    Path tiles(int columns, int rows, boolean zlib) throws IOException {
        Path file = folder.resolve("tiles-" + rows + (zlib ? "-zlib" : "-csv") + ".tmx");
        try (Writer out = start(file, columns, rows)) {
            for (int layer = 1; layer <= LAYERS; layer++) {
                out.write(" <layer id=\"%s\" name=\"tiles\" width=\"%s\" height=\"%s\">\n"
                        .formatted(layer, columns, rows));
                if (zlib) {
                    out.write("  <data encoding=\"base64\" compression=\"zlib\">\n   " + packed(columns * rows));
                } else {
                    out.write("  <data encoding=\"csv\">");
                    writeCsv(out, columns, rows);
                }
                out.write("\n</data>\n </layer>\n");
            }
            out.write("</map>\n");
        }
        return file;
    }

    /** Objects with a name, a type and four properties each. */
    Path objects(int count) throws IOException {
        Path file = folder.resolve("objects-" + count + ".tmx");
        try (Writer out = start(file, 1000, 1000)) {
            out.write(" <objectgroup id=\"1\" name=\"things\">\n");
            for (int id = 1; id <= count; id++) {
                out.write("""
                          <object id="%s" name="slime %s" type="slime" x="%s" y="%s" width="16" height="16">
                           <properties>
                            <property name="angry" type="bool" value="%s"/>
                            <property name="health" type="int" value="%s"/>
                            <property name="says" value="blub"/>
                            <property name="speed" type="float" value="%s"/>
                           </properties>
                          </object>
                        """.formatted(
                                id,
                                random.nextInt(1000),
                                random.nextInt(64_000) / 4.0,
                                random.nextInt(16_000),
                                random.nextBoolean(),
                                random.nextInt(100),
                                random.nextInt(800) / 8.0));
            }
            out.write(" </objectgroup>\n</map>\n");
        }
        return file;
    }

    private static Writer start(Path file, int columns, int rows) throws IOException {
        Writer out = Files.newBufferedWriter(file);
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <map version="1.10" orientation="orthogonal" width="%s" height="%s" tilewidth="16" tileheight="16">
                 <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="256" columns="16">
                  <image source="tiles.png" width="256" height="256"/>
                 </tileset>
                """.formatted(columns, rows));
        return out;
    }

    private void writeCsv(Writer out, int columns, int rows) throws IOException {
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder(row == 0 ? "\n" : ",\n");
            for (int column = 0; column < columns; column++) {
                line.append(column == 0 ? "" : ",").append(1 + random.nextInt(TILES));
            }
            out.append(line);
        }
    }

    private String packed(int cells) throws IOException {
        ByteBuffer gids = ByteBuffer.allocate(cells * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (gids.hasRemaining()) {
            gids.putInt(1 + random.nextInt(TILES));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zlib = new DeflaterOutputStream(bytes)) {
            zlib.write(gids.array());
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
