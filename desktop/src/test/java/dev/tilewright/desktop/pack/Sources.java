package dev.tilewright.desktop.pack;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** A game's folder that a test fills. */
record Sources(Path folder) {
    static final String MAP = """
            <map version="1.10" orientation="orthogonal" width="2" height="2" tilewidth="8" tileheight="8">%s</map>""";

    Sources write(String path, String text) throws IOException {
        Files.writeString(place(path), text);
        return this;
    }

    Sources picture(String path) throws IOException {
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB),
                "png",
                place(path).toFile());
        return this;
    }

    private Path place(String path) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return file;
    }
}
