package dev.tilewright.render.gl;

import java.nio.ByteOrder;

/** Colours as {@code 0xAARRGGBB}, and their form on the GPU. */
public final class Colors {
    public static final int WHITE = 0xffffffff;

    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private Colors() {}

    /** The colour with its alpha multiplied by an opacity from 0 to 1. */
    public static int fade(int argb, double opacity) {
        if (opacity >= 1) {
            return argb;
        }
        return (int) ((argb >>> 24) * Math.max(0, opacity) + 0.5) << 24 | (argb & 0xffffff);
    }

    /** The colour that is a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int start = from >>> shift & 255;
            mixed |= (int) (start + ((to >>> shift & 255) - start) * share + 0.5) << shift;
        }
        return mixed;
    }

    /** The lesser of each channel. */
    public static int darker(int one, int other) {
        int least = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            least |= Math.min(one >>> shift & 255, other >>> shift & 255) << shift;
        }
        return least;
    }

    /** One colour seen through another. */
    public static int multiply(int argb, int tint) {
        if (tint == WHITE) {
            return argb;
        }
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            product |= times(argb >>> shift & 255, tint >>> shift & 255) << shift;
        }
        return product;
    }

    /** The int whose bytes in memory are red, green, blue and alpha, premultiplied. */
    static int packed(int argb) {
        if (argb == WHITE) {
            return WHITE;
        }
        int alpha = argb >>> 24;
        int rgba = times(argb >> 16 & 255, alpha) << 24
                | times(argb >> 8 & 255, alpha) << 16
                | times(argb & 255, alpha) << 8
                | alpha;
        return LITTLE_ENDIAN ? Integer.reverseBytes(rgba) : rgba;
    }

    /** The way back from {@link #packed}. */
    static int unpacked(int packed) {
        int argb = Integer.rotateRight(LITTLE_ENDIAN ? Integer.reverseBytes(packed) : packed, 8);
        int alpha = argb >>> 24;
        if (alpha == 0 || alpha == 255) {
            return argb;
        }
        int straight = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            straight |= Math.min(255, ((argb >> shift & 255) * 255 + alpha / 2) / alpha) << shift;
        }
        return straight;
    }

    /** The byte at a shift of 0, 8, 16 or 24 bits, from 0 to 1. */
    public static float channel(int argb, int shift) {
        return (argb >>> shift & 255) / 255f;
    }

    private static int times(int a, int b) {
        return (a * b + 127) / 255;
    }
}
