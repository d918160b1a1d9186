package dev.tilewright.render.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Rewrites pictures that Tiled shows and libGDX's decoder refuses. */
final class PictureRepairs {
    private static final int PNG_SIGNATURE = 8;
    private static final int COLOR_TYPE_AT = 25;
    /** A chunk's length, name and checksum. */
    private static final int CHUNK_FRAME = 12;

    private static final short JPEG_END = (short) 0xffd9;

    private PictureRepairs() {}

    /** A file that is worth a second try, made from one whose header is good. */
    static Optional<byte[]> of(byte[] encoded) {
        try {
            return switch (Byte.toUnsignedInt(encoded[0])) {
                case 0x89 -> Optional.of(withoutStrayTransparency(encoded));
                case 0xff -> Optional.of(withEnd(encoded));
                case 'B' -> Optional.of(asPng(encoded));
                default -> Optional.empty();
            };
        } catch (IOException | RuntimeException | OutOfMemoryError e) { // Damage shows in all these ways.
            return Optional.empty();
        }
    }

    /** Paint programs leave a {@code tRNS} chunk that is too long, too late, or beside an alpha channel. */
    private static byte[] withoutStrayTransparency(byte[] png) {
        ByteBuffer in = ByteBuffer.wrap(png);
        ByteArrayOutputStream out = new ByteArrayOutputStream(png.length);
        out.write(png, 0, PNG_SIGNATURE);
        int colorType = png[COLOR_TYPE_AT];
        int colors = 0;
        boolean late = false;
        String name = "";
        for (int at = PNG_SIGNATURE; !name.equals("IEND"); ) {
            int length = Math.toIntExact(Integer.toUnsignedLong(in.getInt(at)));
            name = new String(png, at + Integer.BYTES, Integer.BYTES, StandardCharsets.US_ASCII);
            colors = name.equals("PLTE") ? length / 3 : colors;
            late |= name.equals("IDAT");
            if (!name.equals("tRNS") || (!late && fits(length, colorType, colors))) {
                out.write(png, at, length + CHUNK_FRAME);
            }
            at += length + CHUNK_FRAME;
        }
        return out.toByteArray();
    }

    private static boolean fits(int transparency, int colorType, int colors) {
        return switch (colorType) {
            case 0 -> transparency == Short.BYTES; // A grey.
            case 2 -> transparency == 3 * Short.BYTES; // A colour.
            case 3 -> transparency <= colors; // An alpha for the first colours of the palette.
            default -> false;
        };
    }

    private static byte[] withEnd(byte[] jpeg) {
        return ByteBuffer.allocate(jpeg.length + Short.BYTES)
                .put(jpeg)
                .putShort(JPEG_END)
                .array();
    }

    /** Java knows the run-length encodings of BMP. */
    private static byte[] asPng(byte[] bmp) throws IOException {
        BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bmp)));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        }
        return png.toByteArray();
    }
}
