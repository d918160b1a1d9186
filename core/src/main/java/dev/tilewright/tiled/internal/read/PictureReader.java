package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.cells.Base64Text;
import dev.tilewright.tiled.internal.syntax.Element;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code image} elements. */
final class PictureReader {
    private PictureReader() {}

    /** The picture that an element names or holds, or null if it does neither. */
    static @Nullable Picture read(FileContext origin, Element image) {
        String written = image.text("source");
        String name = written.isEmpty() ? "the embedded picture" : "the picture " + quote(written);
        try {
            if (written.isEmpty()) {
                byte[] bytes = embedded(image);
                return bytes.length == 0
                        ? null
                        : picture(image, name, null, bytes, PictureSize.read(new ByteArrayInputStream(bytes)));
            }
            GameFile file = origin.findPicture(written, image);
            if (file != null) {
                return picture(image, name, file, null, sizeOf(file, origin.folder.library.pictureSizes));
            }
        } catch (IOException e) {
            image.warn("bad-picture", name + " cannot be read: " + e.getMessage());
        }
        return missing(lastSeen(image, "width"), lastSeen(image, "height"), image.location());
    }

    static Picture missing(int width, int height, Location location) {
        return new Picture(null, null, width, height, Color.UNSET, location);
    }

    private static int lastSeen(Element image, String side) {
        return Math.max(0, Math.min(MapLimits.PICTURE_SIDE, image.integer(side, 0)));
    }

    private static Picture picture(
            Element image, String name, @Nullable GameFile file, byte @Nullable [] bytes, PictureSize size) {
        size.checkLimits(name, image.location());
        return new Picture(
                file,
                bytes,
                (int) size.width(),
                (int) size.height(),
                image.color("trans", Color.UNSET),
                image.location());
    }

    private static PictureSize sizeOf(GameFile file, Map<GameFile, PictureSize> known) throws IOException {
        PictureSize size = known.get(file);
        if (size == null) {
            try (InputStream in = file.open()) {
                size = PictureSize.read(in);
            }
            known.put(file, size);
        }
        return size;
    }

    private static byte[] embedded(Element image) throws IOException {
        Base64Text text = new Base64Text();
        for (Element child = image.next(); child != null; child = image.next()) {
            if (child.name().equals("data")) {
                child.content(text);
            }
        }
        return text.bytes().readAllBytes();
    }
}
