package dev.tilewright.tiled.internal.read;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.internal.MapLimits;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A picture's size, read from its first bytes so that no pixel is decoded and no graphics library is loaded. */
public record PictureSize(long width, long height) {
    private static final int OLDEST_BMP_HEADER = 12;

    /** Throws an exception whose message says why, if the bytes are no picture that the engine draws. */
    public static PictureSize read(InputStream bytes) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(bytes, 512));
        in.mark(PictureFormat.HEAD);
        PictureFormat format = PictureFormat.of(in.readNBytes(PictureFormat.HEAD));
        in.reset();
        try {
            PictureSize size =
                    switch (format) {
                        case PNG -> png(in);
                        case GIF -> twoShortsAt(6, in);
                        case ASEPRITE -> twoShortsAt(8, in);
                        case BMP -> bmp(in);
                        case JPEG -> jpeg(in);
                        case WEBP -> webp(in);
                        case SVG -> SvgSize.read(in);
                        case UNKNOWN -> null;
                    };
            if (size == null) {
                throw new IOException("it is not a PNG, JPEG, BMP, GIF, WebP, SVG or Aseprite file");
            }
            if (size.width <= 0 || size.height <= 0) {
                throw new IOException("it has no size");
            }
            return size;
        } catch (EOFException e) {
            throw new IOException("it is cut short", e);
        }
    }

    /** Refuses a picture that is too large, under a name such as "the picture". */
    public void checkLimits(String name, Location location) {
        String what = name + " is " + width + "×" + height;
        long side = Math.max(width, height);
        if (side > MapLimits.PICTURE_SIDE) {
            throw MapLimits.exceeded(location, what + ", with a side of " + side + " pixels", MapLimits.PICTURE_SIDE);
        } else if (width * height > MapLimits.PICTURE_PIXELS) {
            throw MapLimits.exceeded(
                    location, what + ", which is " + width * height + " pixels", MapLimits.PICTURE_PIXELS);
        }
    }

    private static PictureSize png(DataInputStream in) throws IOException {
        in.skipNBytes(12);
        if (!"IHDR".equals(new String(in.readNBytes(4), StandardCharsets.US_ASCII))) {
            throw new IOException("its header is damaged");
        }
        return new PictureSize(Integer.toUnsignedLong(in.readInt()), Integer.toUnsignedLong(in.readInt()));
    }

    /** Each of its three kinds of first chunk has the size in a way of its own. */
    private static PictureSize webp(DataInputStream in) throws IOException {
        byte[] head = Arrays.copyOf(in.readNBytes(30), 31);
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        return switch (head[15]) {
            case ' ' -> new PictureSize(bytes.getChar(26) & 0x3fff, bytes.getChar(28) & 0x3fff);
            case 'L' -> new PictureSize((bytes.getInt(21) & 0x3fff) + 1L, (bytes.getInt(21) >> 14 & 0x3fff) + 1L);
            case 'X' -> new PictureSize((bytes.getInt(24) & 0xffffff) + 1L, (bytes.getInt(27) & 0xffffff) + 1L);
            default -> throw new IOException("its header is damaged");
        };
    }

    private static PictureSize bmp(DataInputStream in) throws IOException {
        in.skipNBytes(14);
        if (Integer.reverseBytes(in.readInt()) == OLDEST_BMP_HEADER) {
            return twoShortsAt(0, in);
        }
        // A negative height means that the rows run downward.
        return new PictureSize(Integer.reverseBytes(in.readInt()), Math.abs((long) Integer.reverseBytes(in.readInt())));
    }

    private static PictureSize twoShortsAt(int skipped, DataInputStream in) throws IOException {
        in.skipNBytes(skipped);
        return new PictureSize(Character.reverseBytes(in.readChar()), Character.reverseBytes(in.readChar()));
    }

    /** Goes from segment to segment until the one that starts the frame. */
    private static PictureSize jpeg(DataInputStream in) throws IOException {
        in.skipNBytes(2);
        int previous = 0;
        while (true) {
            int marker = in.readUnsignedByte();
            if (previous == 0xff && marker != 0xff && marker != 0) {
                int length = in.readUnsignedShort();
                if (marker >= 0xc0 && marker <= 0xcf && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
                    in.skipNBytes(1);
                    int height = in.readUnsignedShort();
                    return new PictureSize(in.readUnsignedShort(), height);
                }
                in.skipNBytes(length - 2L);
            }
            previous = marker;
        }
    }
}
