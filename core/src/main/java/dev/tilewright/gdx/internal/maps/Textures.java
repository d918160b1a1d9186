package dev.tilewright.gdx.internal.maps;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Array;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.render.gl.GpuLimits;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.render.picture.Decoder;
import dev.tilewright.tiled.Picture;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a plain libGDX texture of each picture that a converted map uses. */
public final class Textures {
    private static final int PLACEHOLDER_SIDE = 16;

    private final Map<Object, Texture> made = new HashMap<>();

    /** The whole of a picture, or a placeholder if it is missing. */
    public TextureRegion region(Picture picture) {
        if (picture.isMissing()) {
            return new TextureRegion(made.computeIfAbsent("placeholder", unused -> placeholder()));
        }
        Object key = picture.file().isPresent() ? List.of(picture.file().get(), picture.colorKey()) : picture;
        return new TextureRegion(made.computeIfAbsent(key, unused -> load(picture)));
    }

    public Array<Texture> all() {
        return Array.with(made.values().toArray(new Texture[0]));
    }

    private static Texture load(Picture picture) {
        int largest = GpuLimits.largestTexture();
        int side = Math.max(picture.width(), picture.height());
        if (side > largest) {
            throw new ProblemException(
                    "too-large",
                    picture.location(),
                    "the picture has a side of " + side + " pixels, but one texture holds " + largest + " here");
        }
        return Decoder.read(picture, Textures::texture);
    }

    private static Texture texture(int width, int height, Pixels pixels) {
        Pixmap pixmap = new Pixmap(width, height, Pixmap.Format.RGBA8888);
        IntBuffer rgba =
                pixmap.getPixels().duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                rgba.put(Integer.rotateLeft(pixels.at(x, y), Byte.SIZE));
            }
        }
        try {
            return new Texture(pixmap);
        } finally {
            pixmap.dispose();
        }
    }

    /** A red frame with a cross. */
    private static Texture placeholder() {
        int last = PLACEHOLDER_SIDE - 1;
        return texture(
                PLACEHOLDER_SIDE,
                PLACEHOLDER_SIDE,
                (x, y) -> x % last == 0 || y % last == 0 || x == y || x == last - y ? 0xffff0000 : 0x80000000);
    }
}
