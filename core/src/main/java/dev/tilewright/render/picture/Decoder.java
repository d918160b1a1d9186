package dev.tilewright.render.picture;

import com.badlogic.gdx.graphics.g2d.Gdx2DPixmap;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.internal.read.PictureFormat;
import dev.tilewright.tiled.internal.read.PictureSize;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes pictures: PNG, JPEG, BMP and GIF outside the Java heap, and WebP, SVG and Aseprite's first frame in it. */
public final class Decoder {
    private static final int LARGEST_FILE = 256 << 20;
    private static final int BMP_HEADER_SIZE_AT = 14;
    private static final int USUAL_BMP_HEADER = 40;

    private Decoder() {}

    /** Takes a picture's pixels, which are valid only during the call. */
    public interface Reader<T> {
        T read(int width, int height, Pixels pixels);
    }

    /**
     * Decodes a picture that is not missing, with the pixels of its colour key made transparent.
     *
     * @throws ProblemException at the place that names the picture, if it is damaged
     */
    public static <T> T read(Picture picture, Reader<T> reader) {
        byte[] encoded = picture.file()
                .map(file -> file.bytes(LARGEST_FILE))
                .or(picture::embedded)
                .orElseThrow();
        PictureSize size = checkedSize(picture, encoded);
        PictureFormat format = PictureFormat.of(encoded);
        if (format == PictureFormat.ASEPRITE || format == PictureFormat.WEBP || format == PictureFormat.SVG) {
            Pixels pixels = decodeInHeap(picture, format, encoded, (int) size.width(), (int) size.height());
            Color key = picture.colorKey();
            return reader.read((int) size.width(), (int) size.height(), key.isSet() ? without(key, pixels) : pixels);
        }
        Gdx2DPixmap decoded = decode(encoded)
                .or(() -> PictureRepairs.of(encoded).flatMap(Decoder::decode))
                .orElseThrow(() -> damaged(picture, Gdx2DPixmap.getFailureReason()));
        try {
            if (decoded.getWidth() == 0 || decoded.getHeight() == 0) {
                throw damaged(picture, "it has no pixels");
            }
            Color key = picture.colorKey();
            Pixels pixels = isBmpWithoutAlpha(encoded) ? opaque(pixels(decoded)) : pixels(decoded);
            return reader.read(decoded.getWidth(), decoded.getHeight(), key.isSet() ? without(key, pixels) : pixels);
        } finally {
            decoded.dispose();
        }
    }

    /** The same for a file that no map names. */
    public static <T> T read(GameFile file, Reader<T> reader) {
        return read(new Picture(file, null, 0, 0, Color.UNSET, file.at(0)), reader);
    }

    private static Pixels decodeInHeap(Picture picture, PictureFormat format, byte[] encoded, int width, int height) {
        if ((long) width * height > AsepriteFile.MOST_PIXELS) {
            throw new ProblemException(
                    "too-large",
                    picture.location(),
                    "the picture is " + width + "×" + height + ", and in this format may have at most "
                            + AsepriteFile.MOST_PIXELS + " pixels; save it as a PNG");
        }
        try {
            return switch (format) {
                case WEBP -> AwtDecoders.webp(encoded);
                case SVG -> AwtDecoders.svg(encoded, width, height);
                default -> new AsepriteFrames(new AsepriteFile(encoded, picture.location()), "").frame(0);
            };
        } catch (ProblemException e) {
            throw damaged(picture, e.problem().message());
        } catch (IOException
                | RuntimeException
                | StackOverflowError
                | LinkageError
                | InternalError e) { // Damage shows in all these ways.
            throw damaged(picture, e instanceof IOException ? e.getMessage() : "it cannot be decoded");
        }
    }

    private static Optional<Gdx2DPixmap> decode(byte[] encoded) {
        try {
            return Optional.of(new Gdx2DPixmap(encoded, 0, encoded.length, 0));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The map's reader has not seen a picture that a script names, or one that has changed since. */
    private static PictureSize checkedSize(Picture picture, byte[] encoded) {
        PictureSize size;
        try {
            size = PictureSize.read(new ByteArrayInputStream(encoded));
        } catch (IOException e) {
            throw damaged(picture, String.valueOf(e.getMessage()));
        }
        size.checkLimits("the picture", picture.location());
        return size;
    }

    private static ProblemException damaged(Picture picture, @Nullable String reason) {
        String name = picture.file()
                .map(file -> "the picture " + Wording.quote(file.name()))
                .orElse("the embedded picture");
        return new ProblemException(
                Problem.warning("bad-picture", picture.location(), name + " is damaged: " + reason));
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

    /** With the usual header, the fourth byte of a pixel is padding to Tiled, whatever a program has left in it. */
    private static boolean isBmpWithoutAlpha(byte[] encoded) {
        return encoded[0] == 'B' && encoded[BMP_HEADER_SIZE_AT] == USUAL_BMP_HEADER;
    }

    private static int grey(byte level) {
        return (level & 255) * 0x010101;
    }

    private static Pixels opaque(Pixels pixels) {
        return (x, y) -> pixels.at(x, y) | 0xff000000;
    }

    private static Pixels without(Color key, Pixels pixels) {
        int opaqueKey = key.argb() | 0xff000000;
        return (x, y) -> {
            int argb = pixels.at(x, y);
            return argb == opaqueKey ? 0 : argb;
        };
    }
}
