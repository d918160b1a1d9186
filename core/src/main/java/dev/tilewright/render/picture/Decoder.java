package dev.tilewright.render.picture;

import com.badlogic.gdx.graphics.g2d.Gdx2DPixmap;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.tiled.Color;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Decodes PNG, JPEG, BMP and GIF outside the Java heap. */
final class Decoder {
    private Decoder() {}

    /**
     * Puts a picture into an atlas, with the pixels of the key's colour made transparent.
     *
     * @throws ProblemException at the place that names the picture, if it is damaged or too large
     */
    static Image decode(byte[] encoded, Color key, Atlas atlas, String name, Location namedAt) {
        Gdx2DPixmap decoded;
        try {
            decoded = new Gdx2DPixmap(encoded, 0, encoded.length, 0);
        } catch (IOException e) {
            throw Pictures.damaged(name, namedAt, "it is damaged (" + Gdx2DPixmap.getFailureReason() + ")");
        }
        try {
            if (decoded.getWidth() == 0 || decoded.getHeight() == 0) {
                throw Pictures.damaged(name, namedAt, "it has no pixels");
            }
            Pixels pixels = pixels(decoded);
            return atlas.add(decoded.getWidth(), decoded.getHeight(), key.isSet() ? without(key, pixels) : pixels);
        } finally {
            decoded.dispose();
        }
    }

    private static Pixels pixels(Gdx2DPixmap decoded) {
        ByteBuffer bytes = decoded.getPixels().duplicate().order(ByteOrder.BIG_ENDIAN);
        int width = decoded.getWidth();
        return switch (decoded.getFormat()) {
            // What libGDX calls alpha is any picture with one channel, which in a file means grey.
            case Gdx2DPixmap.GDX2D_FORMAT_ALPHA -> (x, y) -> 0xff000000 | grey(bytes.get(y * width + x));
            case Gdx2DPixmap.GDX2D_FORMAT_LUMINANCE_ALPHA ->
                (x, y) -> bytes.get((y * width + x) * 2 + 1) << 24 | grey(bytes.get((y * width + x) * 2));
            case Gdx2DPixmap.GDX2D_FORMAT_RGB888 ->
                (x, y) -> 0xff000000
                        | bytes.getChar((y * width + x) * 3) << 8
                        | (bytes.get((y * width + x) * 3 + 2) & 255);
            default -> (x, y) -> Integer.rotateRight(bytes.getInt((y * width + x) * 4), 8);
        };
    }

    private static int grey(byte level) {
        return (level & 255) * 0x010101;
    }

    private static Pixels without(Color key, Pixels pixels) {
        int opaqueKey = key.argb() | 0xff000000;
        return (x, y) -> {
            int argb = pixels.at(x, y);
            return argb == opaqueKey ? 0 : argb;
        };
    }
}
